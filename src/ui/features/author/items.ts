/** Choosing, adding, moving and deleting the draft's slides and tasks. The chosen one is on the plot. */
import type { Beat } from "../../../lessons/beat.ts";
import { asVersion3, type Lesson, parseLesson } from "../../../lessons/schema.ts";
import { type Task, viewOfTask } from "../../../lessons/task.ts";
import type { Scene } from "../../../scene/schema.ts";
import type { ViewState } from "../../../scene/view-state.ts";
import { type DraftItem, draftItemIn, useMode } from "../../../state/mode-store.ts";
import { notify } from "../../../state/notice-store.ts";
import { currentScene, sameScene } from "../../../state/scene-store.ts";
import { currentView, showDraftItem, showOwnProblem } from "../../../state/workspace.ts";
import { viewOfBeat } from "../../kit/slide/lesson-source.ts";
import { newSlide, recapturedSlide } from "./capture.ts";
import { replaceDraft, revise, useDraft } from "./draft-store.ts";
import { newTask, recapturedTask } from "./task-edits.ts";

export const nameOfItem = ({ kind, index }: DraftItem): string => `${kind} ${index + 1}`;

export const itemsOfKind = (
  { beats, tasks = [] }: Lesson,
  kind: DraftItem["kind"],
): readonly (Beat | Task)[] => (kind === "slide" ? beats : tasks);

/** What an item puts on the plot. There is none if another tab has deleted it. */
export function plotOfItem(
  draft: Lesson,
  { kind, index }: DraftItem,
): { scene: Scene; view: ViewState } | null {
  const entry = itemsOfKind(draft, kind).at(index);
  return entry
    ? { scene: entry.scene, view: kind === "slide" ? viewOfBeat(entry) : viewOfTask(entry) }
    : null;
}

export function useChosenSlide(): { beat: Beat; index: number } | null {
  const item = useMode(draftItemIn);
  const beat = useDraft(({ draft }) => item?.kind === "slide" && draft.beats.at(item.index));
  return item && beat ? { beat, index: item.index } : null;
}

export function showItem(item: DraftItem): void {
  const plot = plotOfItem(useDraft.getState().draft, item);
  if (plot) showDraftItem(item, plot.scene, plot.view);
  else showOwnProblem();
}

/** Before the plot is given to something else. Changes to its problem that were not kept can be had back. */
export function offerUnkeptEdits(): void {
  const item = draftItemIn(useMode.getState());
  const [scene, view] = [currentScene(), currentView()];
  const kept = item && plotOfItem(useDraft.getState().draft, item);
  if (!item || !kept || sameScene(scene, kept.scene)) return;
  notify(`Your changes to the problem were not kept in ${nameOfItem(item)}.`, {
    action: { label: "Go back to them", run: () => showDraftItem(item, scene, view) },
  });
}

function reviseList(
  kind: DraftItem["kind"],
  change: <Entry>(list: Entry[]) => Entry[],
  discards = false,
): void {
  revise(
    ({ beats, tasks = [] }) => (kind === "slide" ? { beats: change(beats) } : { tasks: change(tasks) }),
    discards,
  );
}

export function changeSlide(index: number, change: (beat: Beat) => Partial<Beat>, discards = false): void {
  revise(
    ({ beats }) => ({ beats: beats.map((beat, i) => (i === index ? { ...beat, ...change(beat) } : beat)) }),
    discards,
  );
}

export function changeTask(index: number, change: (task: Task) => Task, discards = false): void {
  revise(
    ({ tasks = [] }) => ({ tasks: tasks.map((task, i) => (i === index ? change(task) : task)) }),
    discards,
  );
}

/** Makes one of what is on the plot, and puts it after the chosen one. Throws if the problem is too large for a task. */
export function addItem(kind: DraftItem["kind"], alone: boolean): void {
  const chosen = draftItemIn(useMode.getState());
  const after = chosen?.kind === kind ? chosen.index : Infinity;
  let index = 0;
  revise((draft) => {
    const { beats, tasks = [] } = draft;
    index = Math.min(after + 1, itemsOfKind(draft, kind).length);
    return kind === "slide"
      ? { beats: beats.toSpliced(index, 0, newSlide(beats[after], alone)) }
      : { tasks: tasks.toSpliced(index, 0, newTask(index)) };
  });
  showItem({ kind, index });
}

/** Keeps what is on the plot in the item. Throws if the problem is too large for a task. */
export function recaptureItem(item: DraftItem): void {
  if (item.kind === "slide") changeSlide(item.index, recapturedSlide, true);
  else changeTask(item.index, (task) => recapturedTask(task, item.index), true);
  showItem(item);
}

export function moveItem({ kind, index }: DraftItem, to: number): void {
  reviseList(kind, (list) => list.toSpliced(index, 1).toSpliced(to, 0, ...list.slice(index, index + 1)));
  showDraftItem({ kind, index: to }, currentScene(), currentView());
}

export function deleteItem({ kind, index }: DraftItem): void {
  reviseList(kind, (list) => list.toSpliced(index, 1), true);
  showItem({ kind, index: Math.max(0, index - 1) });
}

/** Undoes the last change that threw something away. Doing so again undoes that. */
export function restoreDiscarded(discarded: Lesson): void {
  revise(() => ({ tasks: undefined, ...discarded }), true);
  const item = draftItemIn(useMode.getState());
  if (item) showItem(item);
}

export function beginDraft(lesson: Lesson): void {
  replaceDraft(lesson);
  showItem({ kind: lesson.beats.length > 0 ? "slide" : "task", index: 0 });
}

/** Throws, and changes nothing, if it is not a usable lesson. */
export const editLessonJson = (json: unknown): void => beginDraft(asVersion3(parseLesson(json)));
