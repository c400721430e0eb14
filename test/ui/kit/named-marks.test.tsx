// @vitest-environment jsdom
/** A sentence may name only what the plot or its magnifier shows at that moment, under the same name. */
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { subscript } from "../../../src/draw/format.ts";
import { momentAt } from "../../../src/draw/moment.ts";
import { distance } from "../../../src/geometry/vector.ts";
import { compileScene } from "../../../src/scene/compile.ts";
import { RIVALRIES } from "../../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../../src/scene/gallery/teaching.ts";
import { AUTOMATIC_METHODS } from "../../../src/solver/catalogue.ts";
import { useRuns } from "../../../src/state/runs-store.ts";
import { sentenceFor } from "../../../src/ui/kit/sentences/sentence.tsx";
import drawn from "../../cases/drawn.json";
import { plotter } from "../../draw/support.ts";
import { runOf } from "../../state/support.ts";

const CAP = {
  version: 2,
  sense: "max",
  objective: "min(4 - (x-1)^2 - y^2, 2x + y, 3 - y)",
  constraints: ["x + y <= 3", "-2 <= x <= 3", "y >= -2"],
  start: [-2, 3],
};
const SCENES = [CAP, ...[...TEACHING, ...RIVALRIES, ...drawn].map(({ scene }) => scene)].filter(
  ({ start }) => start.length === 2,
);
/** One of two plots on a laptop, and one plot on a phone. */
const SIZES = [
  { width: 468, height: 406 },
  { width: 390, height: 300 },
];

/** Words of a sentence, and the label that must then be on the plot. */
const NAMES = [
  [/\bd\b(?! counts)/g, () => /^d\b/],
  [/d = 0/g, () => /^d .*= 0$/],
  [/\bg\b(?![₀-₉])/g, () => /(^|[− ])g( |$)/],
  [/g[₀-₉]+/g, (name) => new RegExp(`${name}( |$)`)],
  [/onstraints? (\d\w*)/g, (_, label) => new RegExp(`^${label}$`)],
  [/M(\d\w*) =/g, (_, label) => new RegExp(`^M_\\{${label}\\}`)],
  [/(Serious|Maximal) step/g, (name) => new RegExp(`^${name}$`, "i")],
  [
    /previous x|trial point(?!\.)|next point|search box|penalty|projection|cutting plane/g,
    (name) => new RegExp(name),
  ],
  [/quadratic model/g, () => /quadratic model$/],
  [/predicts? f = (\S+)/g, (_, value) => new RegExp(`^predicted f = ${value}$`)],
  [/(?<=Planes? [\d, and]*)\b\d+/g, (id) => new RegExp(`^cutting plane ${id}$`)],
  [/multiplier is negative|negative multiplier/g, () => /^M_/],
  [/path that is projected/g, () => /^projected path$/],
];

function unlabelled(sentence, marks) {
  const labels = marks.filter((mark) => mark.type === "text" && !mark.waits).map(({ text }) => text);
  return NAMES.flatMap(([words, labelOf]) =>
    [...sentence.matchAll(words)]
      .filter((match) => !labels.some((label) => labelOf(...match).test(label)))
      .map(([name]) => name),
  );
}

/** In pixels, where the step or d is drawn largest. It is infinite if the event has neither. */
function drawnLength({ event, plan, marks, viewport, closeUp }) {
  const { toScreen } = closeUp ?? viewport;
  if (event.kind === "step") return distance(toScreen(event.from), toScreen(plan.target ?? event.cut.y));
  const head = marks.find((mark) => mark.target === "symbol:d" && mark.closed);
  if (event.kind !== "direction" || event.vanished) return Infinity;
  return head ? distance(viewport.toScreen(event.x), head.lines[0][0]) : 0;
}

/** The subgradients that a sentence names, and whose arrowhead is under the iterate's dot. */
const buried = ({ sentence, marks, event, viewport }) =>
  marks
    .filter(
      ({ target, closed, key }) => target?.startsWith("cut:") && closed && key && event.kind === "direction",
    )
    .filter(({ lines }) => distance(lines[0][0], viewport.toScreen(event.x)) < 12)
    .map(({ target }) => `g${subscript(Number(target.split(":").at(-1)))}`)
    .filter((name) => sentence.includes(name));

/** No magnifier shows a step that is this short beside the whole plot. */
const isNegligible = ({ event, viewport }) =>
  event.kind === "step" && distance(event.from, event.cut.y) * viewport.pixelsPerUnit < 1e-4;

/** A trial point may be far outside the problem, with its cuts and its penalty. An arrow then says so. */
const isOutOfView = ({ marks }) => marks.some(({ text }) => text === "to the trial point");

function* momentsOf(scene, method, size) {
  const compiled = compileScene(scene);
  useRuns.setState({ compiled });
  const run = runOf(scene, `${method}:maxIterations=8`);
  const plot = plotter(scene, run, size);
  for (const index of run.events.keys()) {
    const moment = momentAt(run, index);
    const markup = renderToStaticMarkup(sentenceFor(moment, compiled));
    yield { ...moment, ...plot(index), sentence: markup.replace(/<[^>]*>/g, "") };
  }
}

test.each(AUTOMATIC_METHODS)(
  "all that a sentence of %s names is labelled, and large enough to see",
  (method) => {
    // Each method takes a different third of the problems.
    const own = SCENES.filter((_, i) => (i + AUTOMATIC_METHODS.indexOf(method)) % 3 === 0);
    const faults = own.flatMap((scene, i) =>
      [...momentsOf(scene, method, SIZES[i % 2])].flatMap((shown) => {
        if (isNegligible(shown) || isOutOfView(shown)) return [];
        const missing = [...unlabelled(shown.sentence, shown.marks), ...buried(shown)];
        if (drawnLength(shown) < 20) missing.push("too short");
        return missing.map((name) => `problem ${i}, event ${shown.index}: ${name}: ${shown.sentence}`);
      }),
    );
    expect(faults).toEqual([]);
  },
  60_000,
);

test("a label that found no place fails that test", () => {
  const { sentence, marks } = [...momentsOf(CAP, "subgradient", SIZES[0])][2];
  const waiting = marks.map((mark) => ({ ...mark, waits: true }));
  expect(unlabelled(sentence, waiting)).toEqual(expect.arrayContaining(["g₀", "previous x"]));
});
