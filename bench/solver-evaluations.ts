/** Evaluations on the twelve published problems, beside those of PBUN. */

import { finalEvent } from "../test/solver/support/final-event.ts";
import { problemOf, readCases } from "../test/solver/support/scenes.ts";

const TARGETS = { panier: 495, proximal: 330 };
const table: Record<string, Record<string, number>> = {};
const total = { PBUN: 0, panier: 0, proximal: 0 };

for (const { name, scene, expect, pbunEvaluations = 0 } of readCases("published")) {
  table[name] = { PBUN: pbunEvaluations };
  total.PBUN += pbunEvaluations;
  for (const method of ["panier", "proximal"] as const) {
    const { status, f, evaluations } = finalEvent(problemOf(scene), method);
    const solved = status === "stationary" && Math.abs(f - Number(expect[method]?.f)) <= 1e-5;
    if (!solved) throw new Error(`${method} did not solve ${name} to 1e-5.`);
    table[name][method] = evaluations;
    total[method] += evaluations;
  }
}
console.table({ ...table, total, "target, at most": TARGETS });
