import { type ReactElement, useEffect, useRef } from "react";
import { type Beat, doubtsAbout } from "../../../lessons/beat.ts";
import { TEXT_LIMIT } from "../../../lessons/fields.ts";
import { isTerm } from "../../kit/text/glossary.ts";
import { Annotations } from "./Annotations.tsx";
import { changeSlide } from "./items.ts";
import { QuestionEditor } from "./QuestionEditor.tsx";
import { SlideOptions } from "./SlideOptions.tsx";

export function SlideEditor({ beat, index }: { beat: Beat; index: number }): ReactElement {
  const caption = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (caption.current?.value === "") caption.current.focus();
  }, []);
  return (
    <>
      <textarea
        ref={caption}
        aria-label={`Slide ${index + 1}`}
        rows={4}
        maxLength={TEXT_LIMIT}
        placeholder="Two or three sentences. They appear above the plot as you type."
        value={beat.text}
        onChange={({ target }) => changeSlide(index, () => ({ text: target.value }))}
      />
      <p className="hint">
        Write $TeX$, **bold** or *italics*. Write [d] or [constraint 2] to highlight that mark on the plot.
      </p>
      {doubtsAbout(beat, isTerm).map((doubt, i) => (
        <p key={i} className="task-warning" role="alert">
          {doubt}
        </p>
      ))}
      <Annotations beat={beat} index={index} />
      <QuestionEditor
        beat={beat}
        onChange={(question, discards) => changeSlide(index, () => ({ question }), discards)}
      />
      <SlideOptions beat={beat} onChange={(show) => changeSlide(index, () => ({ show }), !show)} />
    </>
  );
}
