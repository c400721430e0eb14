import { proxy } from "comlink";
import { type ReactElement, useEffect, useState } from "react";
import type { CompiledScene } from "../../../scene/compile.ts";
import { FUNNEL } from "../../../scene/gallery/funnel.ts";
import type { Scene } from "../../../scene/schema.ts";
import { BEGINNING } from "../../../scene/view-state.ts";
import type { Finding } from "../../../scene/zigzag/find.ts";
import { fitCamera } from "../../../state/camera-store.ts";
import { askFinder } from "../../../state/finder.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import {
  currentScene,
  editScene,
  endGesture,
  setOwnObjective,
  useScene,
} from "../../../state/scene-store.ts";
import { arrange } from "../../../state/view-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";

interface Search {
  /** While it is under way. */
  work?: { progress: number; cancel(): void };
  /** What came of it, and the problem that this is about. */
  outcome?: { about: CompiledScene; text: string; instead?: { change: string; scene: Scene } };
}

const PATIENCE_SECONDS = 300;

/** One undo step. The two rules are shown with the scene's parameters, which is how they were tried. */
function showZigzag(scene: Scene): void {
  endGesture();
  const isOurs = scene.objective !== currentScene().objective;
  editScene(scene, FUNNEL.methods);
  if (isOurs) setOwnObjective(false);
  arrange({ view: "compare", focus: "panier" });
  seek(BEGINNING);
  fitCamera();
}

/** Returns the way to cancel it, which ends its worker. */
function startSearch(keepObjective: boolean, show: (search: Search) => void): () => void {
  const scene = currentScene();
  const search = new AbortController();
  const { signal } = search;

  function cancel(): void {
    if (signal.aborted) return;
    search.abort();

    unsubscribe();
    show({});
  }
  function report(text: string, instead?: { change: string; scene: Scene }): void {
    cancel();
    show({ outcome: { about: useScene.getState().compiled, text, instead } });
  }
  function present(finding: Finding): void {
    if (!("found" in finding)) {
      report(`No zigzag was found. ${finding.reason}`, finding.instead);
      return;
    }
    showZigzag(finding.found.scene);
    report(
      keepObjective
        ? "Found a starting point that zigzags. Undo brings yours back."
        : "Found an objective with a steep valley between two constraints. Undo brings the last one back.",
    );
  }
  // An answer for the problem as it was would overwrite the user's edit.
  const unsubscribe = useScene.subscribe(({ compiled }, before) => compiled !== before.compiled && cancel());
  const onProgress = (progress: number): void =>
    void (signal.aborted || show({ work: { progress, cancel } }));
  onProgress(0);
  askFinder(async (service) => service.search(scene, keepObjective, proxy(onProgress)), {
    signal,
    patienceSeconds: PATIENCE_SECONDS,
  })
    .then((finding) => signal.aborted || present(finding))
    .catch(
      (error) => signal.aborted || report(`The search failed. ${messageOf(error)} Your problem is intact.`),
    );
  return cancel;
}

/** A search, from its start to its outcome. Each new `request` begins another. */
export default function SearchStatus({ request }: { request: { keepObjective: boolean } }): ReactElement {
  const [{ work, outcome }, setSearch] = useState<Search>({});
  const compiled = useScene((state) => state.compiled);
  useEffect(() => startSearch(request.keepObjective, setSearch), [request]);
  const { text, instead } = outcome?.about === compiled ? outcome : { text: "", instead: undefined };
  return (
    <div className="row search-status" aria-live="polite">
      {work && (
        <>
          <progress aria-label="Searching for a zigzag" value={work.progress} />
          <TextButton onClick={work.cancel}>Cancel</TextButton>
        </>
      )}
      {text && (
        <p className="hint">
          {text} {instead && `There is a zigzag with ${instead.change}.`}
          {instead && <TextButton onClick={() => showZigzag(instead.scene)}>Show that one</TextButton>}
        </p>
      )}
    </div>
  );
}
