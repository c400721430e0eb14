/** From a lesson's name or payload, as in a link, to the lesson. */
import { formatNumber } from "../../../draw/format.ts";
import { rememberRecent } from "../../../geometry/cache.ts";
import { taskSetNamed } from "../../../homework/sets/index.ts";
import type { Beat } from "../../../lessons/beat.ts";
import { type Lesson, parseLesson } from "../../../lessons/schema.ts";
import { LESSONS } from "../../../lessons/scripts/index.ts";
import { LECTURE } from "../../../lessons/scripts/lecture.ts";
import { tell } from "../../../lessons/tell.ts";
import { withBoldVectorsInText } from "../../../report/notation.ts";
import { FUNNEL } from "../../../scene/gallery/funnel.ts";
import { decodePayload } from "../../../scene/link.ts";
import { parseViewState } from "../../../scene/view-state.ts";

export const scriptOf = (source: string) => [...LESSONS, LECTURE].find(({ id }) => id === source);

/** Throws an error that names the cause. The last lesson is remembered, since every render asks for it. */
export const lessonFrom = rememberRecent((source: string): Lesson => {
  const [tasks, script] = [taskSetNamed(source), scriptOf(source)];
  if (tasks) return tasks;
  if (script) return withBoldVectorsInText(tell(script, formatNumber));
  if (/^[a-z]/i.test(source)) throw new Error(`There is no lesson called “${source.slice(0, 40)}”.`);
  return parseLesson(decodePayload(source));
}, 1);

export const viewOfBeat = ({ view }: Pick<Beat, "view">) => parseViewState(view, FUNNEL.methods);
