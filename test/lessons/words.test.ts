import { expect, test } from "vitest";
import { doubtsAbout, parseBeat, textsOf } from "../../src/lessons/beat.ts";
import { cuesIn } from "../../src/lessons/markup.ts";
import { LECTURE } from "../../src/lessons/scripts/lecture.ts";
import { FUNNEL } from "../../src/scene/gallery/funnel.ts";
import { lessonFrom } from "../../src/ui/kit/slide/lesson-source.ts";
import { SLIDES, wordsOf } from "./support.ts";

/** The tour stands alone, so the lessons may not lean on it. */
const TEXTS = SLIDES.filter(({ name }) => !name.startsWith("tour")).map(({ told }) =>
  textsOf(told).map(wordsOf).join(" "),
);

/** Each symbol or term, and the words with which it must first appear. */
const INTRODUCTIONS = [
  ["subgradient", "is called a subgradient"],
  ["kink", "is called a kink"],
  ["$d", "the direction $d"],
  ["\\lambda", "with weights"],
  [" cut", "a cutting plane, or cut"],
  ["p_", "linearisation error"],
  ["\\ell", "a tolerance $\\ell$"],
  ["aggregate", "A convex combination of the cuts is an aggregate cut"],
  ["null step", "This is a null step"],
  ["f^*", "the minimum $f^*$"],
  ["\\partial f", "the subdifferential"],
  ["\\partial_\\ell", "form the ℓ-subdifferential"],
  ["$G$", "a set $G$"],
  ["a_j", "linear constraints"],
  ["working set", "puts every active constraint in its working set"],
  ["Pg", "$P$ is the projection"],
  ["M_", "its Lagrange multiplier"],
  ["relax", "drops it from the working set"],
  ["KKT", "These are the KKT conditions"],
  ["$t$", "the step size $t$"],
  ["$v$", "a slope $v$"],
  ["serious", "is a serious step"],
  ["t_{\\max}", "where the line meets"],
  ["maximal", "This is a maximal step"],
  ["\\alpha", "threshold $\\alpha$"],
  ["\\bar d", "Two thresholds"],
  ["\\beta", "a factor"],
  ["t_{\\mathrm{cap}}", "called the cap"],
  ["$c$", "a constant $c$"],
  ["\\eta", "a weight $\\eta"],
  ["ℓ-critical", "A point is ℓ-critical if"],
  ["ℓ-stationary", "A point is ℓ-stationary if"],
  ["degenerate", "can be zero is nondegenerate"],
  ["$H$", "the matrix $H$"],
  ["\\mu", "a weight $\\mu"],
];

test.each(INTRODUCTIONS)("“%s” is explained where it is first used", (term, explanation) => {
  expect(TEXTS.find((words) => words.includes(term))).toContain(explanation);
});

const LECTURE_TEXTS = LECTURE.beats.map(({ text, list, question }) =>
  textsOf({ text, show: { list }, question }).map(wordsOf).join(" "),
);

test.each([...INTRODUCTIONS, ["eager", "The eager rule says"], ["exhaustive", "which relaxes only when"]])(
  "the lecture does without “%s” until it has explained it",
  (term, explanation) => {
    const explained = LECTURE_TEXTS.findIndex((words) => words.includes(explanation));
    expect(LECTURE_TEXTS.findIndex((words) => words.includes(term))).toBe(explained);
  },
);

test("a built-in lesson has bold vectors, as the views do, and a coordinate is not one", () => {
  expect(lessonFrom("walls").beats[0].text).toContain(
    String.raw`$\mathbf{a}_j^\top \mathbf{x} \le b_j$. For $\mathit{y} \ge 0$`,
  );
  expect(lessonFrom("exercises").tasks[0].text).toContain(String.raw`$-\mathbf{g}$`);
});

test("only brackets that name something are marks", () => {
  expect(cuesIn("On [0, 1], [d] and [it](wall 2b) but [this](that) and $[x]$")).toEqual(["d", "wall 2b"]);
});

const beatWith = (show, text = "") => parseBeat({ text, scene: FUNNEL.scene, show }, 2);

test("a slip is named and the slide still opens", () => {
  const beat = beatWith({ figure: "graph" }, "[this](that), [wall 9], [run 2] and [wall 4]");
  expect(doubtsAbout(beat, () => false).join()).toMatch(/“that”.*“wall 9”.*“run 2”\.,The figure “graph”/);
});

test.each([
  [{ camera: [0, 0, 0, 1] }, "left < right"],
  [{ camera: [0, 0, 1e300, 1] }, "“camera” must be"],
  [{ camera: [0, 0, 1] }, "“camera” must be"],
  [{ arrows: 0 }, "positive number"],
  [{ from: "soon" }, "must be a moment"],
  [{ hide: ["walls"] }, 'no layer called "walls"'],
  [{ add: "fan" }, "must be a list"],
  [{ figure: "pie" }, 'no figure called "pie"'],
  [{ notes: [{ at: [1], text: "" }] }, "Each note"],
  [{ list: Array(9).fill("") }, "limit of 8"],
  [{ zoom: 2 }, 'no field called "zoom"'],
  [3, "JSON object"],
])("%j is refused with its cause", (show, cause) => {
  expect(() => beatWith(show)).toThrow(new RegExp(`^Slide 3: .*${cause}`));
});
