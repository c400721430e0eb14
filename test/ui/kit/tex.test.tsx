// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { afterEach, expect, test } from "vitest";
import { allSpans, splitRichText } from "../../../src/scene/rich-text.ts";
import { METHOD_NAMES, METHODS } from "../../../src/solver/catalogue.ts";
import { pseudocodeOf, SENSES } from "../../../src/solver/pseudocode.ts";
import { UNCHANGED } from "../../../src/solver/rule-parts.ts";
import { usePointing } from "../../../src/state/pointing-store.ts";
import { isTerm } from "../../../src/ui/kit/text/glossary.ts";
import { RichText } from "../../../src/ui/kit/text/RichText.tsx";
import Typeset from "../../../src/ui/kit/text/Typeset.tsx";
import { texTree } from "../../../src/ui/kit/text/tex-tree.ts";

afterEach(cleanup);

const outline = (spans) =>
  spans.map((span) => span.text ?? `<${span.name ?? span.kind} ${span.tex ?? outline(span.spans)}>`).join("");

test.each([
  ["**Note** that *at $x^*$ or $f^*$* it is", "<bold Note> that <italic at <math x^*> or <math f^*>> it is"],
  ["f* and x*, 2*x*y, a * b * c", "f* and x*, 2*x*y, a * b * c"],
  ["It costs $5 or $6, or \\$x\\$.", "It costs $5 or $6, or $x$."],
  ["$$ [d] $$ and [the step $td$](d) on [0, 1]", "<math  [d] > and <d the step <math td>> on [0, 1]"],
  ["**a *b* [d]**", "<bold a <italic b> <d d>>"],
])("%s is split", (text, expected) => {
  expect(outline(splitRichText(text, { isMark: (name) => name === "d" }))).toBe(expected);
});

test("plain text keeps its dollars and stars", () => {
  expect(render(<RichText plain text="$x$ and *y* along [d]" />).container.textContent).toBe(
    "$x$ and *y* along d",
  );
});

test("a symbol has its mark's colour, lights it, and is defined on focus", async () => {
  const { container } = render(<RichText text="$\sym{d}{d} = -\sym{g}{g}, \sym{M 3}{M_3}$" />);
  await waitFor(() => expect(container.querySelectorAll(".sym")).toHaveLength(3), { timeout: 20_000 });
  const [d, , multiplier] = container.querySelectorAll(".sym");
  expect(d.getAttribute("mathcolor")).toBe("#b8157f");
  fireEvent.focus(d);
  expect((await screen.findByRole("tooltip", {}, { timeout: 20_000 })).textContent).toMatch(
    /search direction/,
  );
  fireEvent.keyDown(d, { key: "Escape" });
  expect(screen.queryByRole("tooltip")).toBeNull();
  fireEvent.pointerEnter(multiplier);
  expect(usePointing.getState().target).toBe("wall:2");
});

test.each([
  "\\href{https://example.org}{x}",
  "\\ref{a} \\label{b}",
  "\\includegraphics{a.png}",
  "\\style{position:fixed}{x} \\class{a}{x} \\id{a}{x}",
  "\\data{a=b}{x} \\text{<img src=a>}",
])("%s adds no link or markup", (tex) => {
  const { container } = render(<Typeset tex={tex} display />);
  expect(container.querySelector("a, img, [href], [id], [data-a], [style*=fixed]")).toBeNull();
});

test.each([
  "\\def\\a#1{\\a{#1#1}}\\a x",
  "\\begin{alignedat}{999999999}a\\end{alignedat}",
  `${"\\sqrt{".repeat(500)}x${"}".repeat(500)}`,
  "x".repeat(10_000),
  "\\frac{1",
])("formula %# is refused in words", (tex) => {
  expect(render(<Typeset tex={tex} />).container.textContent).toMatch(/This formula cannot be shown\. \w/);
});

test.each(METHOD_NAMES)("the steps of %s typeset, whether f is minimised or maximised", (method) => {
  for (const sense of Object.values(SENSES)) {
    const lines = [true, false].flatMap((constrained) =>
      pseudocodeOf(METHODS[method], UNCHANGED, sense, constrained),
    );
    const spans = allSpans(lines.flatMap(([text]) => splitRichText(text, { isMark: isTerm })));
    expect(spans.filter(({ tex }) => tex).length).toBeGreaterThan(4);
    for (const { tex, text } of spans) {
      if (tex) expect(texTree(tex, true), tex).toHaveProperty("nodes");
      if (text) expect(text).not.toMatch(/[$\\[]/);
    }
  }
});

test("a comma between digits parts two numbers, except in text", () => {
  const { container } = render(<Typeset tex={"(1,2)\\text{3,000}"} />);
  expect([...container.querySelectorAll("mn, mtext")].map((node) => node.textContent)).toEqual([
    "1",
    "2",
    "3,000",
  ]);
});
