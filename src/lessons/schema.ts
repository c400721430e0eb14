import * as v from "valibot";
import { type Beat, parseBeat, textsOf } from "./beat.ts";
import { objectFault, textField } from "./fields.ts";
import { escapeMarkup, hasMarkup } from "./markup.ts";
import { fitsVersion2 } from "./show.ts";
import { parseTask, type Task, taskFitsVersion2 } from "./task.ts";

export interface Lesson {
  /** Before version 3, text is plain and no slide asks. */
  version: 1 | 2 | 3;
  title: string;
  beats: Beat[];
  /** Homework, which follows the slides. */
  tasks?: Task[];
}

export const LESSON_LIMITS = { beats: 100, tasks: 50, title: 120 };

const list = (name: "beats" | "tasks", entries: string = name) =>
  v.pipe(
    v.array(v.unknown(), `“${name}” must be a list.`),
    v.maxLength(LESSON_LIMITS[name], `It is over the limit of ${LESSON_LIMITS[name]} ${entries}.`),
  );

const LESSON = v.object(
  {
    version: v.picklist(
      [1, 2, 3],
      (issue) => `It is version ${issue.received.slice(0, 20)}, and this Zigzag Lab reads versions 1 to 3.`,
    ),
    title: textField("title", LESSON_LIMITS.title),
    beats: list("beats", "slides"),
    tasks: v.optional(v.unknown()),
  },
  objectFault,
);

/** Like `parseLesson`, for a lesson that may still be empty. */
export function parseDraft(json: unknown): Lesson {
  const { tasks, ...lesson } = v.parse(LESSON, json);
  const beats = lesson.beats.map((beat, i) => parseBeat(beat, i, lesson.version));
  if (lesson.version > 1 && tasks !== undefined)
    return { ...lesson, beats, tasks: v.parse(list("tasks"), tasks).map(parseTask) };
  // A released lesson may have a field of its own by that name, which means nothing to us.
  if (Array.isArray(tasks) && tasks.some((task) => "ask" in Object(task) || "goal" in Object(task)))
    throw new Error("A lesson with “tasks” must be version 2 or 3.");
  return { ...lesson, beats };
}

export const isEmpty = ({ beats, tasks = [] }: Lesson): boolean => beats.length + tasks.length === 0;

/** Checks every slide and task, so that a lesson which opens cannot fail halfway. Throws an error that names the cause. */
export function parseLesson(json: unknown): Lesson {
  const lesson = parseDraft(json);
  if (isEmpty(lesson)) throw new Error("A lesson needs at least one slide or task.");
  return lesson;
}

const TASK_TEXTS = ["text", "hint", "reason"] as const;

const needsVersion3 = (beats: readonly Beat[], tasks: readonly Task[]): boolean =>
  !tasks.every(taskFitsVersion2) ||
  beats.some(({ question, show }) => question || (show && !fitsVersion2(show))) ||
  [...beats.flatMap(textsOf), ...tasks.flatMap((task) => TASK_TEXTS.map((field) => task[field] ?? ""))].some(
    hasMarkup,
  );

/** The lesson under the oldest version that would not misread it. Its text is plain unless it comes as version 3. */
export function stamped({
  version,
  title,
  beats,
  tasks = [],
}: Omit<Lesson, "version"> & Partial<Lesson>): Lesson {
  const body = { title, beats, ...(tasks.length > 0 && { tasks }) };
  if (version === 3 && needsVersion3(beats, tasks)) return { version, ...body };
  // Version 1 would drop `show` in silence, and print the marks in the text.
  return { version: tasks.length > 0 || beats.some(({ show }) => show) ? 2 : 1, ...body };
}

/** The same lesson as version 3, for the editor. Dollar signs and stars in plain text stay what they were. */
export function asVersion3(lesson: Lesson): Lesson {
  if (lesson.version === 3) return lesson;
  const beats = lesson.beats.map(({ text, show, ...rest }) => ({
    text: escapeMarkup(text),
    ...rest,
    ...(show && { show: { ...show, ...(show.list && { list: show.list.map(escapeMarkup) }) } }),
  }));
  const tasks = lesson.tasks?.map((task) => {
    const texts = TASK_TEXTS.flatMap((field) => (task[field] ? [[field, escapeMarkup(task[field])]] : []));
    return { ...task, ...Object.fromEntries(texts) };
  });
  return { version: 3, title: lesson.title, beats, tasks };
}
