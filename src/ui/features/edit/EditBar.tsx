import type { ReactElement, ReactNode } from "react";
import { isExploring, useMode } from "../../../state/mode-store.ts";
import { selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { Button, PrimaryButton } from "../../kit/controls/Button.tsx";
import { useMedia } from "../../kit/picture/use-media.ts";
import { dentsAmong, finishRegion, setSketch, stopEditing, useTools } from "./tools.ts";
import "./editor.css";

/** The stage's handles put the buttons for their selection here. */
export const ACTIONS_ID = "selection-actions";

function SketchPrompt(): ReactElement {
  const { sketch, points, remark } = useTools();
  const advice =
    sketch === "half-plane"
      ? "Click two points on the boundary of the new constraint."
      : dentsAmong(points).length > 0
        ? "A point that would make the region nonconvex is left out."
        : "Click the corners, then the first again.";
  return (
    <>
      {!remark && <b aria-live="polite">{advice}</b>}
      {sketch === "region" && (
        <PrimaryButton disabled={points.length < 3} onClick={finishRegion}>
          Finish
        </PrimaryButton>
      )}
      <Button onClick={() => setSketch(null)}>Cancel</Button>
    </>
  );
}

/** Handles are out of sight until they are wanted, so a run that has not begun says that they are there. */
function Invitation(): ReactElement | null {
  const atStart = usePlayhead((state) => selectTick(state) === 0);
  const flat = useScene((state) => state.compiled.dimension === 2);
  const exploring = useMode(isExploring);
  const editable = useView(
    ({ view, presenting }) => (view === "compare" || view === "overlay") && !presenting,
  );
  const touch = useMedia("(hover: none)");
  if (!atStart || !flat || !exploring || !editable) return null;
  return (
    <b className="invitation">
      {touch ? "Tap the picture to edit it" : "Drag the start, a corner or a constraint"}
    </b>
  );
}

/** All that editing has to say stands under the stage, in place of its `children`, and never over it. */
export function EditBar({ children }: { children: ReactNode }): ReactElement {
  const sketching = useTools((state) => state.sketch !== null);
  const selecting = useTools((state) => state.selected !== null);
  const editing = useTools((state) => state.editing);
  const remark = useTools((state) => state.remark);
  const busy = sketching || editing || selecting || remark !== "";
  return (
    <>
      {!busy && children}
      <div className="row edit-bar" data-busy={busy}>
        {remark && <p role="alert">{remark}</p>}
        {sketching && <SketchPrompt />}
        {busy && !sketching && !remark && (
          <span className="hint">{selecting ? "Drag it, or use the arrow keys." : "Drag a handle."}</span>
        )}
        <span id={ACTIONS_ID} className="row" />
        {editing && !sketching && <PrimaryButton onClick={stopEditing}>Done</PrimaryButton>}
        {!busy && <Invitation />}
      </div>
    </>
  );
}
