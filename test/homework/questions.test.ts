import { describe, expect, test } from "vitest";
import { checkAnswer, readAnswer } from "../../src/homework/check-answer.ts";
import { QUESTIONS } from "../../src/homework/questions/index.ts";
import { workedVariantOf } from "../../src/homework/working.ts";
import { QUESTION_NAMES } from "../../src/lessons/task.ts";
import { RIVALRIES } from "../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../src/scene/gallery/teaching.ts";
import { METHOD_NAMES } from "../../src/solver/catalogue.ts";
import { expectTypeset, FUNNEL, givenNumbers } from "./support.ts";

const posed = (ask, view = {}, scene = FUNNEL) =>
  workedVariantOf({ scene, view: { methods: "panier", ...view }, ask }, "").posed;
const near = (values) => values.map((value) => expect.closeTo(value, 6));

// From (0.5, 0.95) along (1, −2), the wall x − 10y = 10 is met at t = 19/21.
const T = 19 / 21;

test.each([
  ["d", {}, near([120 / 101, -12 / 101])],
  ["heading", { at: "0.2" }, near([1, -2])],
  ["multipliers", {}, near([-19 / Math.sqrt(101)])],
  ["lagrange-multipliers", {}, near([-19 / 101])],
  ["sign", {}, "Negative"],
  ["relax", {}, "Relax wall 1"],
  ["relax", { at: "0.2" }, "Relax none"],
  ["relax", { at: "1.1", methods: "eager" }, "Relax wall 2"],
  ["step", {}, "Maximal"],
  ["wall-limit", {}, near([T])],
  ["next-point", {}, near([0.5 + T, 0.95 - 2 * T])],
  ["cut-error", {}, near([4 * (2 * T - 0.95)])],
  ["weights", {}, near([0.01 / (4 * (2 * T - 0.95)), 1 - 0.01 / (4 * (2 * T - 0.95))])],
  ["cap", {}, [expect.closeTo((10 * Math.sqrt(101)) / 19, 1)]],
  ["iterations", { methods: "eager" }, [25]],
  ["winner", { methods: "eager,panier", focus: "eager" }, "Panier’s rule"],
  ["ending", {}, "It passes its stopping test"],
  ["final-point", {}, [9, expect.closeTo(0, 2)]],
  ["final-f", { at: "end" }, [expect.closeTo(-9, 2)]],
])("on the funnel, %s at %o", (ask, view, answer) => expect(posed(ask, view).answer).toEqual(answer));

test("a maximum is asked for in the user’s own direction", () => {
  const scene = { ...FUNNEL, version: 2, sense: "max", objective: "x - 2|y|" };
  expect(posed("final-f", {}, scene).answer[0]).toBeCloseTo(9, 2);
});

test("with drop=all, letting both walls go is a choice", () => {
  const scene = {
    version: 1,
    objective: "-1.2x - y",
    constraints: ["x >= 0", "y >= 0", "x + y <= 1"],
    start: [0, 0],
  };
  const [one, all] = ["panier", "panier:drop=all"].map((methods) => posed("relax", { methods }, scene));
  expect(all.answer).toBe("Relax walls 1, 2");
  expect(one.answer).toBe("Relax wall 1");
  expect(one.choices.map(({ label }) => label)).toEqual(all.choices.map(({ label }) => label));
});

test("what has more than one right answer is not asked", () => {
  const corner = (objective, ...more) => ({
    version: 1,
    objective,
    constraints: ["x >= 0", "y >= 0", ...more],
    start: [0, 0],
  });
  expect(posed("multipliers", {}, corner("x + 2y")).answer).toEqual(near([1, 2]));
  expect(() => posed("multipliers", {}, corner("x + 2y", "x + y >= 0"))).toThrow("unique");
  expect(() => posed("sign", {}, corner("x + 2y", "2x >= 0"))).toThrow("unique");
  // Both multipliers are −1 at first, so the question is about the verdict after that.
  expect(posed("relax", {}, corner("-x - y", "x + y <= 1")).revealed).toEqual({ iteration: 0, phase: 4 });
  // By iteration 2 the funnel's bundle holds one cut twice: M is still unique, and λ is not.
  expect(posed("multipliers", { at: "2.0" }).revealed).toEqual({ iteration: 2, phase: 1 });
  expect(() => posed("weights", { at: "2.0" })).toThrow("weights are unique");
});

test("only the run that is asked about is shown", () => {
  expect(posed("relax", { methods: "eager,panier" }).runs).toEqual(["panier"]);
});

/** Every wrong choice has a reason too. */
function wordsOf({ prompt, given, working = [], labels = [], choices = [], mistakes = [] }) {
  const reasons = [...choices.filter(({ right }) => !right), ...mistakes].map(({ reason }) => reason);
  const worked = working.flatMap(({ words, parts }) =>
    [words ?? [], parts.map((part) => `$$${part}$$`)].flat(),
  );
  return [prompt, ...given, ...worked, ...labels, ...reasons];
}

// At the funnel's start g = (−1, 2), and constraint 1 has a = (1, 10), so that aᵀg = 19 and aᵀa = 101.
test.each([
  ["d", {}, [1, -2], /itself.*project/],
  ["heading", {}, [30, -61], /itself.*project/],
  ["d", {}, [1 + 19, -2 + 190], /must divide/],
  ["d", {}, [-19 / 101, -190 / 101], /perpendicular/],
  ["d", {}, [1, 1], /must run along/],
  ["heading", {}, [-60, 6], /opposite way/],
  ["weights", {}, [0.3, 0.3], /add up to 1/],
  ["lagrange-multipliers", {}, [-19 / Math.sqrt(101)], /as they are written/],
  ["lagrange-multipliers", {}, [-19], /division is missing/],
  ["lagrange-multipliers", {}, [19 / 101], /sign/],
  ["multipliers", {}, [-19 / 101], /Multiply/],
  ["wall-limit", {}, [T * Math.sqrt(5)], /distance travelled/],
  ["wall-limit", {}, [8.5], /another one first/],
  ["next-point", {}, [1.5, -1.05], /not 1/],
  ["cap", {}, [(10 * 101) / 19], /scaled multiplier/],
  ["relax", {}, "Relax none", /other tests/],
  ["relax", { methods: "eager" }, "Relax none", /never waits/],
  ["relax", { methods: "exhaustive" }, "Relax wall 1", /only when \$\\mathbf\{d\} = 0/],
  ["relax", { at: "1.1" }, "Relax wall 2", /just met a constraint/],
  ["step", {}, "Null", /does not find sufficient decrease/],
])("a wrong answer to %s at %o, %o, gets the reason that fits it", (ask, view, guess, reason) => {
  expect(checkAnswer(posed(ask, view), guess)).toEqual({
    right: false,
    reason: expect.stringMatching(reason),
  });
});

test.each([
  ["x + 2y", [0, 0], "optimal"],
  ["x - 2y", [0, 0], "sign"],
  ["x + 2y", [0, 1], "stationarity"],
  // One subgradient at the kink would say no to the first of these.
  ["x + |y - 1|", [0, 1], "optimal"],
  ["-x + |y - 1|", [0, 1], "sign"],
])("for %s at %o in the first quadrant, the verdict is %s", (objective, start, verdict) => {
  const scene = { version: 1, objective, constraints: ["x >= 0", "y >= 0"], start };
  expect(posed("optimal", {}, scene).answer).toBe(verdict);
  const turned = { ...scene, version: 2, sense: "max", objective: `-(${objective})` };
  expect(posed("optimal", {}, turned).answer).toBe(verdict);
});

test.each([
  ["d", {}, /frac\{120\}\{101\}/],
  ["lagrange-multipliers", {}, /-\\frac\{19\}\{101\}/],
  ["multipliers", {}, /-1\.891/],
  ["wall-limit", {}, /frac\{19\}\{21\}/],
])("the working of %s reaches its answer", (ask, view, result) => {
  expect(
    posed(ask, view)
      .working.flatMap(({ parts }) => parts)
      .join(),
  ).toMatch(result);
});

test("a problem that is typed in decimals is worked in decimals", () => {
  const { working } = posed("d", {}, { ...FUNNEL, objective: "2.5|y| - x" });
  expect(working.flatMap(({ parts }) => parts).join()).toMatch(/^(?!.*frac).*1\.238/);
});

test("when maximising, the gradient that is given is the user’s own", () => {
  const scene = { ...FUNNEL, version: 2, sense: "max", objective: "x - 2|y|" };
  expect(givenNumbers(posed("d", {}, scene))[1]).toEqual([1, -2]);
  expect(givenNumbers(posed("d"))[1]).toEqual([-1, 2]);
});

test("every question on every method is refused with its cause, or hides an answer that it accepts", () => {
  const asked = new Set();
  for (const { scene } of [TEACHING[0], TEACHING[2], TEACHING[3], RIVALRIES[1]])
    for (const method of METHOD_NAMES)
      for (const ask of QUESTION_NAMES) {
        const methods = `${method === "eager" ? "panier" : "eager"},${method}`;
        const task = { scene: { ...scene, parameters: { maxIterations: 12 } }, view: { methods }, ask };
        let question = null;
        try {
          question = workedVariantOf(task, "").posed;
        } catch (error) {
          expect(error.message).toContain(QUESTIONS[ask].needs);
          continue;
        }
        asked.add(ask);
        const { shown, revealed, answer, choices } = question;
        expect(checkAnswer(question, answer).right).toBe(true);
        expect(shown.iteration * 1000 + shown.phase).toBeLessThan(revealed.iteration * 1000 + revealed.phase);
        if (choices)
          expect(
            choices.map(({ value }) => value).filter((choice) => checkAnswer(question, choice).right),
          ).toEqual([answer]);
        wordsOf(question).forEach(expectTypeset);
      }
  expect(asked.size).toBe(QUESTION_NAMES.length);
});

describe("tolerances", () => {
  const verdict = (guess, within = "1%", answer = [3, 4]) =>
    checkAnswer({ form: "numbers", answer, within }, guess);

  test("a share is of the answer’s length, and a number is a distance", () => {
    expect(
      [
        [3, 4.09],
        [3, 4.11],
      ].map((guess) => verdict(guess, "2%").right),
    ).toEqual([true, false]);
    expect(
      [
        [3.49, 4],
        [3.51, 4],
      ].map((guess) => verdict(guess, 0.5).right),
    ).toEqual([true, false]);
  });

  test("zero is right for rounding error, and for nothing larger", () => {
    expect([1e-16, 1e-6].map((value) => verdict([0], "1%", [value]).right)).toEqual([true, false]);
  });

  test("a slip is named", () => {
    expect(verdict([-3, -4]).reason).toMatch(/sign/);
    expect(verdict([0.6, 0.8]).reason).toMatch(/not the size/);
    expect(verdict([4, 3])).toEqual({ right: false });
    expect(verdict([3]).right).toBe(false);
  });

  test("an arrow counts by its angle", () => {
    const arrow = (degrees) => [
      50 * Math.cos((degrees * Math.PI) / 180),
      50 * Math.sin((degrees * Math.PI) / 180),
    ];
    const right = (guess, answer = [2, 0]) => checkAnswer({ ...posed("heading"), answer }, guess).right;
    expect([right(arrow(-19)), right(arrow(21)), right([0, 0]), right([0, 0], [0, 0])]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});

test.each([
  ["−0,25", -0.25],
  [" 1/4 ", 0.25],
  ["-19/sqrt(101)", -19 / Math.sqrt(101)],
  ["1 - 1/4", 0.75],
  ["2e-3", 0.002],
])("the answer %s is read", (typed, value) => expect(readAnswer(typed)).toBeCloseTo(value, 12));

test.each(["", "1,000", "1, 2", "1 2", "x", "0*x", "max(1, x)", "if(x > 0, 1, 2)", "1/0", "two", "5%"])(
  "the answer “%s” is refused",
  (typed) => expect(() => readAnswer(typed)).toThrow(/box|comma|not a number/),
);
