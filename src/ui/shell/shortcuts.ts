import { create } from "zustand";
import { moveCamera, panCamera, showWholeScene, ZOOM_STEP } from "../../state/camera-store.ts";
import { chooseAgain, decide } from "../../state/choices.ts";
import { openDialog, useDialog } from "../../state/dialog-store.ts";
import { eraseInk, togglePresenterTool } from "../../state/ink-store.ts";
import { changeSpeed, seekTick, stepEvent, stepIteration, togglePlay } from "../../state/playhead-store.ts";
import { redo, undo } from "../../state/scene-store.ts";
import { readStored, writeStored } from "../../state/storage.ts";
import { useView } from "../../state/view-store.ts";
import { isTextField, roleOf } from "../kit/controls/control-role.ts";
import { pickFile } from "../kit/controls/file-picker.ts";
import { chordsOf } from "./chords.ts";
import { saveSceneFile } from "./files.ts";
import { togglePredicting } from "./LearningButtons.tsx";
import { blankScreen, setPresenting, suspendPresenting } from "./presenting.ts";

interface Shortcut {
  does: string;
  /** From a key, as it is shown, to its action. */
  keys: Record<string, () => void>;
  only?: "presenting" | "whole app";
}

export const SHORTCUTS: Shortcut[] = [
  { does: "Play or pause", keys: { Space: togglePlay } },
  { does: "Step back, forward", keys: { "←": () => stepEvent(-1), "→": () => stepEvent(1) } },
  { does: "The same, on a clicker", keys: { PageUp: () => stepEvent(-1), PageDown: () => stepEvent(1) } },
  {
    does: "Previous, next iteration",
    keys: { "Shift ←": () => stepIteration(-1), "Shift →": () => stepIteration(1) },
  },
  { does: "Go to the start, the end", keys: { Home: () => seekTick(0), End: () => seekTick(Infinity) } },
  {
    does: "You decide: relax, keep, go back",
    keys: { R: () => decide("r"), K: () => decide("k"), Backspace: () => chooseAgain() },
  },
  { does: "Slower, faster", keys: { "[": () => changeSpeed(-1), "]": () => changeSpeed(1) } },
  {
    does: "Zoom out, in, fit",
    keys: { "-": () => moveCamera(1 / ZOOM_STEP), "+": () => moveCamera(ZOOM_STEP), "0": showWholeScene },
  },
  {
    does: "Pan",
    keys: {
      W: () => panCamera([0, 1]),
      A: () => panCamera([-1, 0]),
      S: () => panCamera([0, -1]),
      D: () => panCamera([1, 0]),
    },
  },
  {
    does: "Present, and stop",
    keys: { F: () => setPresenting(!useView.getState().presenting), Escape: suspendPresenting },
  },
  {
    does: "Blank the screen, while presenting",
    keys: { B: blankScreen, ".": blankScreen },
    only: "presenting",
  },
  {
    does: "Laser pointer, pen, while presenting",
    keys: { O: () => togglePresenterTool("laser"), I: () => togglePresenterTool("pen") },
    only: "presenting",
  },
  { does: "Erase the pen’s ink", keys: { E: eraseInk } },
  {
    does: "Lessons, Predict",
    keys: { L: () => openDialog("lessons"), P: togglePredicting },
    only: "whole app",
  },
  { does: "Undo, redo", keys: { "Ctrl Z": undo, "Ctrl Shift Z": redo, "Ctrl Y": redo } },
  { does: "Open, save a file", keys: { "Ctrl O": pickFile, "Ctrl S": saveSceneFile }, only: "whole app" },
  { does: "This list", keys: { "?": () => openDialog("help") } },
];

/** Single-character keys can be switched off, since speech input sets them off by accident (WCAG 2.1.4). */
export const useCharacterKeys = create<{ on: boolean }>(() => ({
  on: readStored("character-keys") !== false,
}));

/** Whether the focused control has its own use for a key. A clicker's keys always step. */
function isTaken(event: KeyboardEvent, chord: string): boolean {
  const { target, key } = event;
  if (!(target instanceof Element) || chord.startsWith("Page")) return false;
  // Typing is undone by the browser, unless it has gone into the scene.
  if (chord.startsWith("Ctrl"))
    return /[ZY]$/.test(chord) && isTextField(target) && !target.matches("[data-undoes-scene=true]");
  if (target.matches("select") || isTextField(event.target)) return true;
  if (chord === "Space") return target.matches("button, summary, a, input:not([type=range])");
  return (
    key.startsWith("Arrow") && target.matches("input:not([type=checkbox])") && roleOf(target) !== "timeline"
  );
}

function actionFor(chord: string): (() => void) | undefined {
  const { embedded, presenting } = useView.getState();
  const shortcut = SHORTCUTS.find(({ keys }) => Object.hasOwn(keys, chord));
  const isOff = shortcut?.only === "presenting" ? !presenting : shortcut?.only === "whole app" && embedded;
  return isOff || (chord.length === 1 && !useCharacterKeys.getState().on) ? undefined : shortcut?.keys[chord];
}

export function startShortcuts(): void {
  useCharacterKeys.subscribe(({ on }) => writeStored("character-keys", on));
  // An input method's Enter and Escape are about its own candidates. Safari sends the last one after the composition, as key 229.
  addEventListener(
    "keydown",
    (event) => (event.isComposing || event.keyCode === 229) && event.stopImmediatePropagation(),
    true,
  );
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || !event.key || useDialog.getState().open) return;
    const chord = chordsOf(event).find(actionFor);
    if (!chord || isTaken(event, chord)) return;
    // Escape must still close a menu.
    if (chord !== "Escape") event.preventDefault();
    actionFor(chord)?.();
  });
}
