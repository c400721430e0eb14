import type { ReactElement } from "react";
import { releaseCamera } from "../../../state/camera-store.ts";
import { useMayEdit } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { editScene, endGesture, useScene } from "../../../state/scene-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import "./summary.css";

/** The first stretch of the problem's text that could be read in two ways, with a button for each. */
export function Doubts(): ReactElement | null {
  const doubts = useScene((state) => state.compiled.reading.doubts);
  const mayEdit = [useMayEdit("walls"), useMayEdit("objective")].includes(true);
  if (doubts.length === 0 || !mayEdit) return null;
  const [{ message, choices }] = doubts;
  function choose(index: number): void {
    endGesture();
    editScene(choices[index].apply());
    releaseCamera("drag");
  }
  return (
    <section className="row caution doubt" aria-label="Check the reading" aria-live="polite">
      <p>
        <b>Check{doubts.length > 1 && ` 1 of ${doubts.length}`}:</b> {message}
      </p>
      {choices.map(({ label }, index) => (
        <Button key={label} onClick={() => reporting("The text was not changed.", () => choose(index))}>
          {label}
        </Button>
      ))}
    </section>
  );
}
