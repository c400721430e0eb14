import { LineError } from "../../../reader/problem/draft.ts";
import type { ReadProblem } from "../../../reader/problem/problem.ts";
import { askFinder } from "../../../state/finder.ts";
import { prepareScene } from "../../../state/large-scene.ts";
import { messageOf, showProgress } from "../../../state/notice-store.ts";
import { currentScene } from "../../../state/scene-store.ts";
import type { TextToRead } from "../../../worker/finder-service.ts";

/** Shorter text is read in a tenth of a second or so. */
export const isLong = (text: string): boolean => text.length > 15_000;

/** Reads in a worker, with progress. Null if that was cancelled, or the scene has changed since. Throws the text's fault. */
export async function readLongText(writing: TextToRead): Promise<ReadProblem | null> {
  const before = currentScene();
  const progress = showProgress("Reading the text…");

  const read = await askFinder(async (service) => service.read(writing), { signal: progress.signal }).catch(
    (error) => ({ fault: `The text could not be read. ${messageOf(error)}`, line: undefined }),
  );

  if (!progress.finish()) return null;
  if ("fault" in read) {
    const { fault, line } = read;
    throw line ? Object.assign(new LineError(line, ""), { message: fault }) : new Error(fault);
  }
  return (await prepareScene(read.scene)) && currentScene() === before ? read : null;
}
