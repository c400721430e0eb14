import type { ReactElement } from "react";
import type { Beat } from "../../../lessons/beat.ts";
import { isWriting, useMode } from "../../../state/mode-store.ts";
import { printedAs } from "../../kit/print/parts.ts";
import { RichText } from "../../kit/text/RichText.tsx";
import { Statement } from "../../kit/text/Statement.tsx";
import { useApplySlideOverlay } from "./use-slide-overlay.ts";
import "./lesson.css";

interface SlideCaptionProps {
  beat: Beat;
  /** The lesson's. */
  version: number;
  onSlide: boolean;
}

/** A slide's words and problem, for its reader or its author. While they are shown, the slide is laid over the plot. */
export function SlideCaption({ beat, version, onSlide }: SlideCaptionProps): ReactElement {
  const { text, show } = beat;
  const writing = useMode(isWriting);
  useApplySlideOverlay(beat, onSlide, version < 3);
  return (
    <>
      <p className="slide-text" {...printedAs("caption")} aria-live={writing ? "off" : "polite"}>
        {show || version === 3 ? <RichText plain={version < 3} text={text} /> : text}
      </p>
      <Statement />
    </>
  );
}
