// @vitest-environment jsdom
/** Every phrase that names a cause or a trend, checked against f itself over many runs. */
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { momentAt } from "../../../src/draw/moment.ts";
import { addScaled, distance, dot, norm } from "../../../src/geometry/vector.ts";
import { compileScene } from "../../../src/scene/compile.ts";
import { PUBLISHED } from "../../../src/scene/gallery/published.ts";
import { RIVALRIES } from "../../../src/scene/gallery/rivalries.ts";
import { TEACHING } from "../../../src/scene/gallery/teaching.ts";
import { WORKSHOP } from "../../../src/scene/gallery/workshop.ts";
import { METHOD_NAMES } from "../../../src/solver/catalogue.ts";
import { sentenceFor } from "../../../src/ui/kit/sentences/sentence.tsx";
import drawn from "../../cases/drawn.json";
import larger from "../../cases/larger.json";
import { runOf } from "../../state/support.ts";

const RUNS = [
  ...METHOD_NAMES,
  "panier:without=alpha.d-bar",
  "panier:without=d-bar",
  "panier:without=new-wall.once",
  "panier:drop=all",
];
const SCENES = [
  ...TEACHING,
  ...RIVALRIES,
  ...WORKSHOP,
  ...PUBLISHED,
  ...drawn.slice(0, 12),
  ...larger.slice(-2),
].map(({ scene }) => scene);

const numberIn = (text) => Number(text.replace("−", "-"));
const lastMove = ({ run, index }) =>
  run.events.slice(0, index).findLast(({ kind, type }) => kind === "step" && type !== "null");
const slopeAt = ({ event, direction }) => dot(event.cut.g, direction.d);
const fall = ({ event, plan }) => plan.f - event.cut.f;

const CLAIMS = {
  "f falls from": (m) => fall(m) > 0,
  "f rises from": (m) => fall(m) < 0,
  "f falls too little": (m) => fall(m) > 0 && fall(m) < (m.plan.required ?? -0.1 * m.event.t * m.plan.v),
  "trial point f rises": (m) => fall(m) < 0,
  "f does not fall": (m) => fall(m) === 0,
  "Wolfe’s condition": (m) =>
    slopeAt(m) >= 0.5 * m.direction.v &&
    fall(m) >= -0.1 * m.event.t * m.direction.v - 1e-12 * Math.abs(m.plan.f),
  "limits the step size": (m) => m.event.t === m.run.parameters.c / -m.rule.candidate.multiplier,
  "stops at constraint": (m) => m.event.added.length > 0,
  "No inequality has a negative": (m, { walls }) =>
    m.direction.multipliers.every((value, i) => value >= 0 || walls[m.direction.held[i]].equality),
  "has a negative multiplier, M": (m) => m.direction.multipliers.some((value) => value < 0),
  "last step reached a new constraint": (m) => lastMove(m).added.length > 0,
  "No new constraint was just reached": (m) => !lastMove(m)?.added.length,
  "already relaxed (dropped) here": (m) => m.direction.relaxed.length > 0,
  "No constraint is active": (m, { walls }) =>
    walls.every(({ normal, offset }) => dot(normal, m.event.x) < offset),
  "within the method’s threshold α": (m) => norm(m.direction.d) <= m.event.alpha,
  "exceeds the method’s threshold α": (m) => norm(m.direction.d) > m.event.alpha,
  "within the method’s threshold d̄": (m) => norm(m.direction.d) <= m.run.parameters.dBar,
  "exceeds the method’s threshold d̄": (m) => norm(m.direction.d) > m.run.parameters.dBar,
  "g ≈": ({ event, run }, _, text) => {
    const terms = [...text.matchAll(/[≈+] (\S+) g([₀-₉]+)/g)];
    const ids = terms.map(([, , id]) =>
      Number([...id].map((digit) => digit.charCodeAt(0) - 0x2080).join("")),
    );
    const sum = (axis) =>
      ids.reduce((total, id, i) => total + event.weights[i].lambda * run.cuts[id].g[axis], 0);
    const size = Math.max(...ids.map((id) => norm(run.cuts[id].g)));
    const printed = (value, i) => Math.abs(Number(value) - event.weights[i].lambda) < 0.0011;
    return (
      Math.abs(terms.reduce((total, [, value]) => total + Number(value), 0) - 1) < 1e-12 &&
      terms.every(([, value], i) => printed(value, i)) &&
      event.aggregate.every((value, axis) => Math.abs(value - sum(axis)) <= 1e-9 * size)
    );
  },
  "No constraint is in the working set": (m) => m.held.length === 0,
  "f in fact rises along d": ({ direction: { x, d } }, { objective }) =>
    objective.value(addScaled(x, 1e-4 / norm(d), d)) > objective.value(x),
  "is unconstrained": (_, { walls }) => walls.length === 0,
  "next we test whether to stop": ({ run, index }) => ["shrink", "end"].includes(run.events[index + 1].kind),
  "almost all its weight": ({ event, run }) =>
    event.weights.some(({ cut, lambda }) => lambda > 0.95 && distance(run.cuts[cut].y, event.x) < 1e-9),
  "to the point where the method predicted": (m) => distance(m.event.x, m.plan.next) === 0,
  "switched off": (m) => m.run.id.includes("alpha.d-bar"),
  "is d = −g": (m) =>
    m.event.d.every((value, i) => Math.abs(value + m.event.aggregate[i]) <= 1e-9 * (1 + norm(m.event.d))),
  "is almost zero": (m) => norm(m.event.aggregate) <= 1e-6,
  "is zero": (m) => norm(m.event.aggregate) <= 1e-14,
  "from too far away": ({ direction, run }) =>
    direction.weights.some(({ cut }) => distance(run.cuts[cut].y, direction.x) > 0),
  "at least the required 10%": (m) => fall(m) >= 0.1 * m.plan.predicted * (1 - 1e-9),
  "a projection brings us back": (m) => distance(m.event.x, m.plan.target) > 0,
  "no inequality’s multiplier is negative": ({ event }, { walls }) =>
    event.certificate.multipliers.every(({ wall, value }) => value >= 0 || walls[wall].equality),
  "predicts little more decrease": ({ event: { certificate } }) => certificate.error <= certificate.allowed,
  "We reduce": (m) => m.event.after < m.event.before,
  "goes back up": (m, compiled) => m.event.after > m.event.before && compiled.problem.refuted,
  "less trust in those": (m, compiled) => m.direction.vanished && compiled.problem.refuted,
  "a projection brings the point back": (m, { walls }) =>
    walls.some(({ normal, offset }) => dot(normal, m.event.target) > offset - 1e-12),
  Jammed: (m) => distance(m.event.from, m.event.x) < 1e-8 && norm(m.direction.d) > 1e-3,
  "has not passed": (m, { problem }) =>
    m.plan?.kind !== "cutting-plane" || m.plan.boxBinds || problem.refuted,
  "lies between": (_, { scene }, text) => {
    const [low, high] = text
      .match(/between (\S+) and (\S+)\.$/)
      .slice(1)
      .map(numberIn);
    const { f } = runOf(scene, "proximal:ellFinal=1e-7:maxIterations=500").end;
    return low - 1e-3 * Math.abs(low) <= f + 1e-6 && f <= high + 1e-3 * Math.abs(high) + 1e-6;
  },
};

/** None of these can be read off an event, and each was once said where it was false. */
const UNFOUNDED = /would (not )?help|steeply|downhill|not enough below|nothing shows|to gain/;

/** A parameter's symbol without its name before it. */
const UNNAMED = /(?<!threshold )(α|d̄)|(?<!tolerance )ℓ|(?<!distance )ε/;
/** What two lines hold while presenting, after the run's name. */
const MOST_CHARACTERS = 250;

test("every cause and trend that the narration names is true, and each is met", () => {
  const met = new Set();
  const faults = [];
  for (const scene of SCENES) {
    const compiled = compileScene(scene);
    for (const id of [
      ...RUNS.map((one) => `${one}:maxIterations=${one === "panier" ? 90 : 26}`),
      "cutting-plane:maxIterations=3",
    ]) {
      const run = runOf(scene, id);
      for (const index of run.events.keys()) {
        const moment = momentAt(run, index);
        const markup = renderToStaticMarkup(sentenceFor(moment, compiled));
        const text = markup.replace(/<[^>]*>/g, "").replaceAll("&gt;", ">");
        const phrases = Object.keys(CLAIMS).filter((phrase) => text.includes(phrase));
        const untrue = phrases.filter((phrase) => !CLAIMS[phrase](moment, compiled, text));
        if (text.length > MOST_CHARACTERS) untrue.push("too long");
        if (moment.event.kind === "step" && /\bd\b/.test(text)) untrue.push("d is no longer drawn");
        if (untrue.length > 0 || UNNAMED.test(text) || UNFOUNDED.test(text))
          faults.push(`${scene.title}, ${id}, event ${index}: ${untrue}: ${text}`);
        for (const phrase of phrases) met.add(phrase);
      }
    }
  }
  expect(faults.slice(0, 20)).toEqual([]);
  expect(Object.keys(CLAIMS).filter((phrase) => !met.has(phrase))).toEqual([]);
}, 120_000);
