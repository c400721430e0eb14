/** The lesson that is being written. Every tab shows the one draft, and a change is made to the newest. */
import { create } from "zustand";
import { tasksPrint } from "../../../homework/hand-in.ts";
import { fingerprint } from "../../../homework/seed.ts";
import { asVersion3, isEmpty, type Lesson, parseDraft, stamped } from "../../../lessons/schema.ts";
import { notify } from "../../../state/notice-store.ts";
import { rememberAssigned } from "../../../state/set-homework.ts";
import { keepStorage, readStored, removeStored, writeStored } from "../../../state/storage.ts";

const KEY = "lesson-draft";
/** The draft as it was before something was last thrown away. It is stored, since another tab may want it back. */
const DISCARDED_KEY = "lesson-discarded";
/** The drafts that were replaced as a whole, the latest first. */
const EARLIER_KEY = "lesson-earlier";
const MOST_EARLIER = 5;
/** A draft that this release cannot read, as from a later one, is moved here before it would be overwritten. */
const UNREAD_KEY = "lesson-unread";
/** The fingerprint of the last draft that left the browser. */
const TAKEN_KEY = "lesson-taken";

export const EMPTY_DRAFT: Lesson = { version: 1, title: "My lesson", beats: [] };

interface Draft {
  draft: Lesson;
  discarded: Lesson | null;
  earlier: Lesson[];
  unread: unknown;
  /** Whether the storage took the last change. */
  stored: boolean;
  taken: unknown;
  /** Whether the browser has promised not to clear its storage. Null until it is asked. */
  persistent: boolean | null;
  /** What the storage held when this tab last read or wrote it. */
  seen: string;
}

function readable(json: unknown): Lesson | null {
  try {
    return stamped(asVersion3(parseDraft(json)));
  } catch {
    return null;
  }
}

function fromStorage(): Pick<Draft, "draft" | "discarded" | "earlier" | "unread" | "taken" | "seen"> {
  const json = readStored(KEY);
  const draft = readable(json);
  return {
    seen: JSON.stringify(json),
    draft: draft ?? EMPTY_DRAFT,
    discarded: readable(readStored(DISCARDED_KEY)),
    earlier: [readStored(EARLIER_KEY)].flat().flatMap((lesson) => readable(lesson) ?? []),
    unread: draft || json === null ? readStored(UNREAD_KEY) : json,
    taken: readStored(TAKEN_KEY),
  };
}

export const useDraft = create<Draft>(() => ({ ...fromStorage(), stored: true, persistent: null }));

/** Changes that the storage refused are in this tab alone, so another tab's do not replace them. */
function catchUp(): void {
  const { stored, seen } = useDraft.getState();
  if (stored && JSON.stringify(readStored(KEY)) !== seen) useDraft.setState(fromStorage());
}

/** Follows what other tabs do to the draft, until the function that it returns is called. */
export function watchDraft(): () => void {
  function refresh(): void {
    catchUp();
    if (useDraft.getState().stored) useDraft.setState({ taken: readStored(TAKEN_KEY) });
  }
  refresh();
  // A tab that was frozen has heard no storage events.
  const types = ["storage", "pageshow", "focus"];
  for (const type of types) addEventListener(type, refresh);
  return () => {
    for (const type of types) removeEventListener(type, refresh);
  };
}

/** If the change `discards` something, that can be brought back. */
export function revise(change: (draft: Lesson) => Partial<Lesson>, discards = false): void {
  const shown = useDraft.getState().draft;
  catchUp();
  const { draft: before, unread, persistent } = useDraft.getState();
  const draft = stamped({ ...before, ...change(before), version: 3 });
  // A change to a draft that this tab had not seen may undo the other tab's work, so that can be taken back too.
  if ((discards || before !== shown) && !isEmpty(before)) {
    writeStored(DISCARDED_KEY, before);
    useDraft.setState({ discarded: before });
  }
  const stored = (unread === null || writeStored(UNREAD_KEY, unread)) && writeStored(KEY, draft);
  useDraft.setState({
    draft,
    stored,
    persistent: persistent ?? false,
    ...(stored && { seen: JSON.stringify(draft) }),
  });
  if (persistent === null) void keepStorage().then((kept) => useDraft.setState({ persistent: kept }));
}

/** Begins another draft, whose text must be that of version 3. The present one is kept apart, where no later deletion can push it out. */
export function replaceDraft(lesson: Lesson): void {
  catchUp();
  const { draft: before, earlier: known } = useDraft.getState();
  revise(() => ({ tasks: undefined, ...lesson }));
  const prints = [useDraft.getState().draft, before, ...known].map(fingerprint);
  const earlier = [before, ...known]
    .filter((draft, i) => !isEmpty(draft) && prints.indexOf(prints[i + 1]) === i + 1)
    .slice(0, MOST_EARLIER);
  removeStored(DISCARDED_KEY);
  if (!writeStored(EARLIER_KEY, earlier) && !isEmpty(before))
    notify(
      `The browser would not store “${before.title}”, so you can go back to it only until this tab is closed.`,
      { problem: true },
    );
  useDraft.setState({ earlier, discarded: null });
}

/** The draft has left the browser, as a file or a link. */
export function noteTaken(draft: Lesson): void {
  const taken = fingerprint(draft);
  writeStored(TAKEN_KEY, taken);
  if (draft.tasks) rememberAssigned(tasksPrint(draft.tasks));
  useDraft.setState({ taken });
}

export const isOnlyCopy = ({ draft, taken }: Draft): boolean =>
  !isEmpty(draft) && fingerprint(draft) !== taken;

export function forgetUnread(): void {
  removeStored(UNREAD_KEY);
  useDraft.setState({ unread: null });
}
