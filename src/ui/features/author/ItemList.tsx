import { memo, type ReactElement, useEffect, useMemo, useRef } from "react";
import { titleOf } from "../../../homework/questions/index.ts";
import type { Beat } from "../../../lessons/beat.ts";
import { LESSON_LIMITS } from "../../../lessons/schema.ts";
import type { Task } from "../../../lessons/task.ts";
import { parseViewState } from "../../../scene/view-state.ts";
import { type DraftItem, draftItemIn, useMode } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { shownRuns, useView } from "../../../state/view-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Thumbnail } from "../../kit/picture/Thumbnail.tsx";
import { useIdenticalRuns } from "../../kit/runs/use-identical-runs.ts";
import { useSlideOverlay } from "../../kit/slide/slide-overlay.ts";
import { useDraft } from "./draft-store.ts";
import { addItem, itemsOfKind, nameOfItem, offerUnkeptEdits, showItem } from "./items.ts";
import { useRehearsal } from "./Rehearsal.tsx";

const KINDS = ["slide", "task"] as const;
const LIMITS = { slide: LESSON_LIMITS.beats, task: LESSON_LIMITS.tasks };

function TaskFlag({ task }: { task: Task }): ReactElement | null {
  const { fault, unsolved, stale } = useRehearsal(task);
  return (fault || unsolved) && !stale ? <b className="task-warning">Needs fixing</b> : null;
}

interface TileProps extends DraftItem {
  beat?: Beat;
  task?: Task;
  entry: Beat | Task;
}

const Tile = memo(function Tile({ kind, index, entry, beat, task }: TileProps): ReactElement {
  const chosen = useMode((mode) => draftItemIn(mode)?.kind === kind && draftItemIn(mode)?.index === index);
  const tile = useRef<HTMLButtonElement>(null);
  const { methods, until } = useMemo(() => {
    const view = parseViewState(entry.view, ["panier"]);
    return { methods: shownRuns(view.methods, view.view), until: view.at.iteration };
  }, [entry.view]);
  useEffect(() => {
    if (chosen) tile.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  function choose(): void {
    if (chosen) return;
    offerUnkeptEdits();
    showItem({ kind, index });
  }
  return (
    <button
      ref={tile}
      type="button"
      className="draft-tile"
      aria-current={chosen || undefined}
      title={task ? titleOf(task) : entry.text}
      onClick={choose}
    >
      <Thumbnail
        className="draft-picture"
        {...{ methods, until }}
        scene={entry.scene}
        camera={beat?.show?.camera}
        ink={beat?.show?.ink}
      />
      <span className="draft-name">
        {nameOfItem({ kind, index })}
        {beat?.question && <b title="It asks a question."> ?</b>}
      </span>
      {task && !chosen && <TaskFlag task={task} />}
    </button>
  );
});

/** The draft's slides and then its tasks, as thumbnails. */
export function ItemList(): ReactElement {
  const draft = useDraft((state) => state.draft);
  const comparing = useView((state) => state.view === "compare");
  const overlaid = useSlideOverlay() !== null;
  // Runs that take the same steps share one plot, but a slide would give each its own.
  const alone = useIdenticalRuns() && comparing && !overlaid;
  return (
    <>
      <nav className="draft-tiles" aria-label="Slides and tasks">
        {draft.beats.map((beat, i) => (
          <Tile key={i} kind="slide" index={i} entry={beat} beat={beat} />
        ))}
        {(draft.tasks ?? []).map((task, i) => (
          <Tile key={i} kind="task" index={i} entry={task} task={task} />
        ))}
      </nav>
      <div className="row wrapping">
        {KINDS.map((kind) => (
          <Button
            key={kind}
            disabled={itemsOfKind(draft, kind).length >= LIMITS[kind]}
            onClick={() => reporting(`No ${kind} was added.`, () => addItem(kind, alone))}
          >
            Add a {kind}
          </Button>
        ))}
        <span className="hint">from the plot</span>
      </div>
    </>
  );
}
