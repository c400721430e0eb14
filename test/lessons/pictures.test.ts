import temml from "temml";
import { describe, expect, test } from "vitest";
import { clipped } from "../../src/draw/marks/clip.ts";
import { createViewport, onScreen } from "../../src/draw/viewport.ts";
import { boundingBox } from "../../src/geometry/polygon.ts";
import { distance } from "../../src/geometry/vector.ts";
import { doubtsAbout, parseBeat, textsOf } from "../../src/lessons/beat.ts";
import { cuesIn } from "../../src/lessons/markup.ts";
import { withoutLinks } from "../../src/report/notation.ts";
import { meaningOf } from "../../src/ui/kit/text/cues.ts";
import { SLIDES, stage, wordsOf } from "./support.ts";

/** What the back of a room can make out. A dot or a badge need only be there. */
const LEAST_PIXELS = 30;
const POINTS = ["x", "minimiser", "trial", "negative", "positive"];

function visibleSize(marks, size) {
  const points = marks
    .filter((mark) => !mark.waits)
    .flatMap((mark) =>
      mark.type === "path" ? clipped(mark, size, 0).flatMap(({ lines }) => lines.flat()) : [mark.at],
    )
    .filter((point) => onScreen(size, point, 1));
  if (points.length === 0) return -1;
  const { min, max } = boundingBox(points);
  return distance(min, max);
}

describe.each(SLIDES)("$name", (beat) => {
  const { told, script } = beat;

  test("is a slide that a lecturer could have written, with formulas that parse", () => {
    expect(parseBeat(JSON.parse(JSON.stringify(told)), 0)).toEqual(told);
    expect(doubtsAbout(told, () => false)).toEqual([]);
    for (const words of textsOf(told).map(wordsOf)) {
      expect(words.replace(/\$[^$]+\$/g, "")).not.toMatch(/[{}[\]$*\\]|NaN|undefined/);
      for (const formula of words.split("$").filter((_, i) => i % 2))
        expect(() => temml.renderToString(withoutLinks(formula), { throwOnError: true })).not.toThrow();
    }
  });

  test("draws all that its words name, large enough to see", () => {
    const { pictures, cast, view, runs, now } = stage(beat);
    const drawn = pictures();
    const cues = cuesIn(told.text);
    expect(cues.length).toBeGreaterThan(0);
    // The rule's card is text, and always has both thresholds.
    for (const cue of cues.filter((name) => script.figure !== "rule" || !["α", "d̄"].includes(name))) {
      const { names } = meaningOf(cue, cast);
      const largest = Math.max(...drawn.map(({ marks, size }) => visibleSize(marks.filter(names), size)));
      expect(largest, cue).toBeGreaterThanOrEqual(POINTS.includes(cue) ? 0 : LEAST_PIXELS);
    }
    for (const { x } of view ? [now, ...(now.kind === "end" ? runs.map(({ end }) => end) : [])] : [])
      expect(onScreen(view, view.toScreen(x), -10)).toBe(true);
  });
});

test("a thing that is hidden or out of frame fails that test", () => {
  const beat = SLIDES.find(({ name }) => name === "zigzag 1");
  for (const change of [{ hide: ["direction"], add: [] }, { camera: [50, 50, 54, 53] }]) {
    const { pictures, cast } = stage({
      ...beat,
      told: { ...beat.told, show: { ...beat.told.show, ...change } },
    });
    const [{ marks, size }] = pictures();
    expect(visibleSize(marks.filter(meaningOf("d", cast).names), size)).toBeLessThan(0);
  }
});

test("a drag, which holds the camera's subject, leaves the picture where it was", () => {
  const { view } = stage(SLIDES.find(({ name }) => name === "zigzag 4"));
  expect(createViewport(view.subject, view).box).toEqual(view.box);
});
