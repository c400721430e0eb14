/** How far the reader has got: with the open slide, which begins again whenever one is opened, and with each built-in lesson. */
import { create } from "zustand";
import type { Beat } from "../../../lessons/beat.ts";
import { readStored, writeStored } from "../../../state/storage.ts";

interface Visit {
  id: number;
  /** Whether its question is still unanswered. */
  asking: boolean;
  /** Whether the clicker has asked for the answer. */
  skipped: boolean;
  /** What an answer has put on the plot, in place of the slide's own view. */
  view: Beat["view"] | null;
  /** Whether it is shown only to be printed, and so does not count as seen. */
  printing?: boolean;
}

export const useVisit = create<Visit>(() => ({ id: 0, asking: false, skipped: false, view: null }));

export const beginVisit = ({ question }: Beat): void =>
  useVisit.setState(({ id }) => ({ id: id + 1, asking: question !== undefined, skipped: false, view: null }));

const keyOf = (lesson: string): string => `slides-seen:${lesson}`;

/** The numbers of the slides that this browser has shown. */
export function slidesSeen(lesson: string): unknown[] {
  const stored = readStored(keyOf(lesson));
  return Array.isArray(stored) ? stored : [];
}

export const noteSlideSeen = (lesson: string, number: number): void =>
  void writeStored(keyOf(lesson), [...new Set([...slidesSeen(lesson), number])]);
