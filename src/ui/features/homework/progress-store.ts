/** Each student's work on each task has a key of its own, and is read afresh before a change, so tabs never overwrite one another. */
import * as v from "valibot";
import { create } from "zustand";
import { remembered } from "../../../geometry/cache.ts";
import { taskPrint, WORK } from "../../../homework/hand-in.ts";
import { fingerprint, seedOf } from "../../../homework/seed.ts";
import type { Task } from "../../../lessons/task.ts";
import { readStored, writeStored } from "../../../state/storage.ts";

const PROGRESS = v.object({
  ...WORK.entries,
  /** For the student's eyes. It is not handed in. */
  right: v.boolean(),
  /** What has been typed or edited, checked or not. */
  typed: v.optional(v.array(v.string())),
  draft: v.optional(v.unknown()),
});

export type TaskProgress = v.InferOutput<typeof PROGRESS>;

export const UNTRIED: TaskProgress = { draw: 0, tries: 0, hinted: false, gaveUp: false, right: false };

/** `unkept` holds what the storage refused. `changes` tells components to read again. */
export const useProgress = create<{ changes: number; unkept: Record<string, TaskProgress> }>(() => ({
  changes: 0,
  unkept: {},
}));

/** Hears of the work done in other tabs. Returns the way to stop. */
export function watchProgress(): () => void {
  const listening = new AbortController();
  const announce = (): void => useProgress.setState(({ changes }) => ({ changes: changes + 1 }));
  addEventListener("storage", ({ key }) => (key === null || key.includes(":homework:")) && announce(), {
    signal: listening.signal,
  });
  addEventListener("pageshow", announce, { signal: listening.signal });
  return () => listening.abort();
}

const printOf = remembered(taskPrint);
const keyOf = (task: Task, student: string): string =>
  `homework:${printOf(task)}:${fingerprint(seedOf(student))}`;

/** Null for a task that has never been opened. */
export function progressOf(task: Task, student: string): TaskProgress | null {
  const key = keyOf(task, student);
  const stored = v.safeParse(PROGRESS, useProgress.getState().unkept[key] ?? readStored(key));
  return stored.success ? stored.output : null;
}

export function record(
  task: Task,
  student: string,
  change: (before: TaskProgress) => Partial<TaskProgress>,
): void {
  const key = keyOf(task, student);
  const before = progressOf(task, student) ?? UNTRIED;
  const after = { ...before, ...change(before) };
  const { [key]: _, ...others } = useProgress.getState().unkept;
  const unkept = writeStored(key, after) ? others : { ...others, [key]: after };
  useProgress.setState(({ changes }) => ({ unkept, changes: changes + 1 }));
}

export const isFinished = (progress: TaskProgress | null): boolean =>
  Boolean(progress?.right || progress?.gaveUp);

export function useProgressOf(tasks: readonly Task[], student: string | null): (TaskProgress | null)[] {
  useProgress((state) => state.changes);
  return tasks.map((task) => (student === null ? null : progressOf(task, student)));
}
