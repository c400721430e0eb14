import { describe, expect, test } from "vitest";
import { PUBLISHED } from "../../src/scene/gallery/published.ts";
import { RIVALRIES } from "../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../src/scene/gallery/teaching.ts";
import { PARAMETER_NAMES } from "../../src/scene/parameters.ts";
import { METHODS } from "../../src/solver/catalogue.ts";
import { pseudocodeOf, SENSES } from "../../src/solver/pseudocode.ts";
import { UNCHANGED } from "../../src/solver/rule-parts.ts";
import { runOf } from "../state/support.ts";

const SCENES = [...TEACHING, ...RIVALRIES, ...PUBLISHED.slice(4, 7)].map(({ scene }) => ({
  ...scene,
  parameters: { ell: 0.1, maxIterations: 12 },
}));
// β needs a large α to matter, and a stopping test needs an f that is nearly flat.
SCENES.push(
  { ...SCENES[0], objective: "2x + y", start: [9, 0], parameters: { alpha: 5, beta: 0.999, dBar: 1 } },
  { ...SCENES[0], objective: "2x + y", start: [9, 0.1], parameters: { alpha: 5, beta: 0.999, dBar: 0.1 } },
  { ...SCENES[3], parameters: { alpha: 5, ell: 1e-12, beta: 0.999, maxIterations: 12 } },
  { version: 1, objective: "|x - 50|/1000", constraints: [], start: [0], parameters: { ell: 0.1 } },
  { version: 1, objective: "x/1000", constraints: ["x >= -9"], start: [0], parameters: { ell: 0.1 } },
);
const CHANGED = {
  ell: 3,
  ellFinal: 1e-4,
  alpha: 1.5,
  beta: 0.001,
  dBar: 0.3,
  c: 0.5,
  m1: 0.45,
  m2: 0.15,
  m3: 0.001,
  tolerance: 1.5,
  maxIterations: 1,
  lineSearch: "exact",
};

const withChoices = (id) => id.replace("manual", `manual:choices=${"kr".repeat(30)}`);
const eventsOf = (id) => SCENES.flatMap((scene) => runOf(scene, withChoices(id)).events);
const courseOf = (id) => JSON.stringify(eventsOf(id).map(({ kind, x }) => [kind, x]));

describe.each(Object.entries(METHODS))("the record of %s", (method, record) => {
  test("lists just the parameters that change its runs", () => {
    const plain = courseOf(method);
    const felt = PARAMETER_NAMES.filter((name) => courseOf(`${method}:${name}=${CHANGED[name]}`) !== plain);
    expect(felt.toSorted()).toEqual(record.parameters.toSorted());
  });

  test("says what kinds of event it gives", () => {
    const kinds = new Set(eventsOf(method).map(({ kind }) => kind));
    expect([record.rule !== null, record.searches]).toEqual([kinds.has("rule"), kinds.has("direction")]);
    for (const constrained of [true, false])
      expect(pseudocodeOf(record, UNCHANGED, SENSES.min, constrained).flatMap(([, ...lit]) => lit)).toEqual(
        expect.arrayContaining([...kinds]),
      );
  });
});
