import type { ReactElement } from "react";
import { useStore } from "zustand";
import { openDialog } from "../../state/dialog-store.ts";
import { redo, sceneHistory, undo } from "../../state/scene-store.ts";
import { newProblem } from "../features/edit/new-problem.ts";
import { share } from "../features/share/share.ts";
import { IconButton } from "../kit/controls/IconButton.tsx";
import { LearningButtons } from "./LearningButtons.tsx";
import { Menu } from "./Menu.tsx";
import { setPresenting } from "./presenting.ts";
import "./header.css";

export function Header(): ReactElement {
  const canUndo = useStore(sceneHistory, (history) => history.pastStates.length > 0);
  const canRedo = useStore(sceneHistory, (history) => history.futureStates.length > 0);
  return (
    <header className="row header" data-edited={canUndo || canRedo}>
      <h1 className="row">
        <svg viewBox="0 0 32 24" aria-hidden="true">
          <path d="m2 4 7 16 6-13 5 9 4-6 3 3h3" />
        </svg>
        <span>Zigzag Lab</span>
      </h1>
      <IconButton icon="plus" label="New" worded onClick={newProblem} />
      <IconButton icon="examples" label="Examples" worded onClick={() => openDialog("gallery")} />
      <LearningButtons worded />
      <span className="spacer" />
      <IconButton
        icon="undo"
        className="history"
        worded
        label="Undo"
        keys="Ctrl Z"
        disabled={!canUndo}
        onClick={undo}
      />
      <IconButton
        icon="redo"
        className="history"
        worded
        label="Redo"
        keys="Ctrl Shift Z"
        disabled={!canRedo}
        onClick={redo}
      />
      <IconButton icon="share" label="Share" worded onClick={share} />
      <IconButton icon="present" label="Present" keys="F" worded onClick={() => setPresenting(true)} />
      <Menu />
    </header>
  );
}
