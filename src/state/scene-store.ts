import { temporal } from "zundo";
import { create } from "zustand";
import { type CompiledScene, compileScene } from "../scene/compile.ts";
import { FUNNEL } from "../scene/gallery/funnel.ts";
import type { Scene } from "../scene/schema.ts";

interface SceneState {
  /** Always usable: an edit that does not compile never gets here. */
  compiled: CompiledScene;
  /** Changes when another scene is opened, and not when this one is edited. */
  opening: number;
  /** The scene as it was when the drag or burst of typing in progress began. */
  gestureFrom: Scene | null;
}

const UNDO_STEPS = 500;

export const useScene = create<SceneState>()(
  temporal((): SceneState => ({ compiled: compileScene(FUNNEL.scene), opening: 0, gestureFrom: null }), {
    limit: UNDO_STEPS,
    partialize: ({ compiled, opening }) => ({ compiled, opening }),
    equality: (a, b) => a.compiled === b.compiled,
  }),
);

export const sceneHistory = useScene.temporal;
export const currentScene = (): Scene => useScene.getState().compiled.scene;
export const sameScene = (a: Scene, b: Scene): boolean => JSON.stringify(a) === JSON.stringify(b);

let openings = 0;

/** Throws a SceneError, and changes nothing, if the scene cannot be used. */
export function editScene(scene: Scene): void {
  if (sameScene(scene, currentScene())) return;
  useScene.setState({ compiled: compileScene(scene) });
  // Only a gesture's first change is recorded, which makes the gesture one undo step.
  if (useScene.getState().gestureFrom) sceneHistory.getState().pause();
}

/** Like `editScene`, for a different problem. */
export function replaceScene(scene: Scene): void {
  const compiled = sameScene(scene, currentScene()) ? useScene.getState().compiled : compileScene(scene);
  endGesture();
  useScene.setState({ compiled, opening: ++openings });
}

export function beginGesture(): void {
  endGesture();
  useScene.setState({ gestureFrom: currentScene() });
}

export function endGesture(): void {
  if (!useScene.getState().gestureFrom) return;
  useScene.setState({ gestureFrom: null });
  sceneHistory.getState().resume();
}

export function undo(): void {
  endGesture();
  sceneHistory.getState().undo();
}

export function redo(): void {
  endGesture();
  sceneHistory.getState().redo();
}
