import { type ReactElement, useEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { eraseInk, togglePresenterTool, useInk } from "../../../state/ink-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";

import "./present.css";

/** A red spot in place of the pointer, anywhere on the page. It moves without rendering. */
function Laser(): ReactElement {
  const spot = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    function follow({ clientX, clientY }: PointerEvent): void {
      spot.current?.style.setProperty("translate", `${clientX}px ${clientY}px`);
    }
    for (const type of ["pointermove", "pointerdown"] as const)
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return createPortal(<div ref={spot} className="laser" />, document.body);
}

/** The laser pointer and the pen during a talk, and the eraser for as long as there is ink. */
export default function PresenterTools(): ReactElement {
  const presenting = useView((state) => state.presenting);
  const planar = useView(({ view }) => view === "compare" || view === "overlay");
  const twoVariables = useScene((state) => state.compiled.dimension === 2);
  const tool = useInk((state) => state.tool);
  const inked = useInk((state) => state.strokes.length > Number(state.drawing));
  return (
    <>
      {inked && <IconButton icon="trash" label="Erase the ink" keys="E" onClick={eraseInk} />}
      {presenting && planar && twoVariables && (
        <IconButton
          icon="pen"
          label="Pen"
          keys="I"
          aria-pressed={tool === "pen"}
          onClick={() => togglePresenterTool("pen")}
        />
      )}
      {presenting && (
        <IconButton
          icon="laser"
          label="Laser pointer"
          keys="O"
          aria-pressed={tool === "laser"}
          onClick={() => togglePresenterTool("laser")}
        />
      )}
      {tool === "laser" && <Laser />}
    </>
  );
}
