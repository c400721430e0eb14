import { Fragment, type ReactElement, type ReactNode } from "react";
import { wallStateIn } from "../../../draw/stage/region.ts";
import { isCue } from "../../../lessons/words.ts";
import { type RichTextSpan, splitRichText } from "../../../scene/rich-text.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { useFocusedRun, useWallSets } from "../runs/moments.ts";
import { isTerm } from "./glossary.ts";
import { Tex } from "./Tex.tsx";
import { WallTag } from "./tags.tsx";
import { useSymbol } from "./use-symbol.tsx";

/** An equation is not broken at its sign, nor a constraint from its number. The ℓ of ∂ℓf is a subscript, which no font can be relied on to have. */
const typeset = (words: string): ReactNode[] =>
  words
    .replace(/(?<=onstraints?) (?=\d)/g, "\u00a0")
    .replace(/ ([=≤≥]) /g, "\u00a0$1\u00a0")
    .replace(/\|\u00a0/g, "|\u2060\u00a0")
    .split(/(?<=∂)(ℓ)/)
    .map((part, i) => (i % 2 ? <sub key={i}>{part}</sub> : part));

function Marked({ name, spans }: { name: string; spans: RichTextSpan[] }): ReactElement {
  const walls = useRuns((state) => state.compiled.walls);
  const sets = useWallSets(useFocusedRun());
  const { colour, props, definition } = useSymbol(name);
  const words = spans.length === 1 && spans[0].kind === "text" ? spans[0].text : "";
  const [, noun, label] = words.match(/^([Cc]onstraint|wall) (\w+)$/) ?? [];
  const wall = walls.findIndex((other) => other.label === label);
  if (wall >= 0)
    return (
      <span className="cue">
        {noun}&nbsp;
        <WallTag wall={wall} state={wallStateIn(sets, wall)} />
      </span>
    );
  return (
    <>
      <span className="cue" data-cue={name} style={{ color: colour }} {...props}>
        {render(spans)}
      </span>
      {definition}
    </>
  );
}

function toNode(span: RichTextSpan): ReactNode {
  switch (span.kind) {
    case "text":
      return typeset(span.text);
    case "math":
      return <Tex tex={span.tex} display={span.display} />;
    case "bold":
      return <strong>{render(span.spans)}</strong>;
    case "italic":
      return <em>{render(span.spans)}</em>;
    case "marked":
      return <Marked {...span} />;
  }
}

const CLOSING = /^[.,;:!?)]+/;

const endsInFormula = (span?: RichTextSpan): boolean =>
  span !== undefined &&
  ("spans" in span ? endsInFormula(span.spans.at(-1)) : span.kind === "math" && !span.display);

/** A formula keeps the punctuation that follows it on its own line. */
const render = (spans: RichTextSpan[]): ReactNode[] =>
  spans.map((span, i) => {
    const next = spans[i + 1];
    const closing = endsInFormula(span) && next?.kind === "text" && next.text.match(CLOSING)?.[0];
    const moved = span.kind === "text" && endsInFormula(spans[i - 1]);
    return closing ? (
      <span key={i} className="punctuated">
        {toNode(span)}
        {closing}
      </span>
    ) : (
      <Fragment key={i}>{toNode(moved ? { ...span, text: span.text.replace(CLOSING, "") } : span)}</Fragment>
    );
  });

const isCueOrTerm = (name: string): boolean => isCue(name) || isTerm(name);

/**
 * Text with formulas, emphasis and marked words, which light their marks and give their definitions.
 * With `plain`, as in a lesson of version 2, only the marked words are read.
 */
export function RichText({ text, plain }: { text: string; plain?: boolean }): ReactElement {
  return <>{render(splitRichText(text, { plain, isMark: plain ? isCue : isCueOrTerm }))}</>;
}
