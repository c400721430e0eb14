import { addScaled, distance, norm, scale, type Vector } from "../../geometry/vector.ts";
import type { Cut } from "../../solver/events.ts";
import { subscript } from "../format.ts";
import { MINIMISING } from "../goal.ts";
import { circle, cutTarget, type Mark } from "../mark.ts";
import { ARROW_MARGIN, casedArrow } from "../marks/arrow.ts";
import type { Drawing, Label } from "../marks/label.ts";
import { signpost } from "../marks/signpost.ts";
import { type Moment, standingDirection, standingPlan } from "../moment.ts";
import { type Lens, onScreen, reachable, roomAlong } from "../viewport.ts";
import { NOT_TO_SCALE, SHORTEST_ARROW } from "./direction.ts";

/** A cut with less weight than this gets a short arrow, and has no say in the arrows' scale. */
const SLIGHT_WEIGHT = 0.05;
const MOST_NAMED = 4;
const SLIGHT_ARROW = 44;
/** An arrow that would end this near x goes on, so that the dot does not hide its head. */
const UNDER_POINT = 18;
/** With less room than this, an arrow would be all head. */
const LEAST_ROOM = 14;

/** The ids of the cuts that the method remembers at this moment. */
export function bundleIds({ event, plan }: Moment): readonly number[] {
  const remembered = plan && "bundle" in plan ? plan.bundle : plan ? [plan.cut] : [];
  return event.kind === "start" || event.kind === "step" ? [...remembered, event.cut.id] : remembered;
}

/** The cuts to draw in full: those with λ > 0 or, before a plan is made, the one just learnt. */
function prominentCuts(moment: Moment): { cut: Cut; lambda: number | null }[] {
  const { event, run } = moment;
  if (event.kind === "start" || event.kind === "step" || event.kind === "compress")
    return [{ cut: event.cut, lambda: null }];
  const plan = standingPlan(moment);
  if (plan?.kind !== "direction") return [];
  return plan.weights.map(({ cut, lambda }) => ({ cut: run.cuts[cut], lambda }));
}

/** Whether the subgradient found at x has so much of the weight that its arrow would lie under the aggregate's. */
export function hasDominantCut(moment: Moment): boolean {
  const plan = standingDirection(moment);
  if (!plan || plan.vanished) return false;
  const isAtX = (cut: number): boolean => distance(moment.run.cuts[cut].y, plan.x) <= 1e-12 * norm(plan.x);
  return plan.weights.some(({ cut, lambda }) => lambda > 1 - SLIGHT_WEIGHT && isAtX(cut));
}

/** Pixels for each unit of subgradient. All arrows of a moment share it, and it keeps those from x in the frame. A beat's camera may fix it. */
export function arrowScale(moment: Moment, lens: Lens): number {
  if ("pixelsPerSlope" in lens) return Number(lens.pixelsPerSlope);
  const direction = standingDirection(moment);
  const cuts = prominentCuts(moment).filter(({ lambda }) => (lambda ?? 1) >= SLIGHT_WEIGHT);
  const arrows = direction
    ? [scale(direction.aggregate, -1), direction.d].map((vector) => ({ from: direction.x, vector }))
    : cuts.map(({ cut }) => ({ from: cut.y, vector: scale(cut.g, -1) }));
  const longest = Math.max(
    0,
    ...[...arrows.map(({ vector }) => vector), ...cuts.map(({ cut }) => cut.g)].map((vector) =>
      norm((lens.stretch ?? 1) === 1 ? vector : lens.heading(vector)),
    ),
  );
  const wanted = Math.min(direction ? 150 : 80, 0.45 * Math.min(lens.width, lens.height)) / longest;
  const rooms = arrows
    .map(({ from, vector }) => ({ at: lens.toScreen(from), way: lens.heading(vector) }))
    .filter(({ at }) => onScreen(lens, at))
    .map(({ at, way }) => roomAlong(lens, at, way, ARROW_MARGIN));
  return longest > 0 ? Math.min(wanted, ...rooms) : 0;
}

/** Where the cuts without weight were made. */
export function idleCuts(moment: Moment, lens: Lens): Drawing {
  const { run } = moment;
  const prominent = prominentCuts(moment).map(({ cut }) => cut);
  const marks: Mark[] = [];
  let previous: Vector = [Infinity, 0];
  for (const id of bundleIds(moment)) {
    const at = lens.toScreen(run.cuts[id].y);
    if (prominent.includes(run.cuts[id]) || !onScreen(lens, at) || distance(at, previous) < 5) continue;
    marks.push(circle(at, 2.5, { stroke: "subgradient", opacity: 0.45, target: cutTarget(run.id, id) }));
    previous = at;
  }
  return { marks, labels: [] };
}

/** Where each weighted cut was made, with its downhill arrow −gᵢ. The newest arrow has grown by `grown`. */
export function bundle(moment: Moment, lens: Lens, grown: number, { minus } = MINIMISING): Drawing[] {
  const { run, event } = moment;
  const prominent = prominentCuts(moment).toSorted((a, b) => (b.lambda ?? 0) - (a.lambda ?? 0));
  const pixelsPerSlope = arrowScale(moment, lens);
  const x = lens.toScreen(event.x);
  const drawings = prominent.map(({ cut, lambda }, place): Drawing => {
    const at = reachable(lens.toScreen(cut.y), lens);
    // Its arrow would lie under that of the aggregate.
    const isAggregate = lambda !== null && prominent.length === 1 && distance(at, x) < 1;
    if (isAggregate || (lambda === null && grown <= 0)) return { marks: [], labels: [] };
    const target = cutTarget(run.id, cut.id);
    const name = `g${subscript(cut.id)}`;
    const label: Label = {
      text: name,
      colour: "subgradient",
      anchors: [at],
      points: true,
      target,
      rank: place < MOST_NAMED && event.kind !== "end" ? 2 : 3,
      waits: place >= MOST_NAMED,
    };
    if (!onScreen(lens, at, -ARROW_MARGIN)) return signpost(label, at, x, lens);
    const way = scale(lens.heading(cut.g), -pixelsPerSlope * (lambda === null ? grown : 1));
    const ring = circle(at, 4.5, {
      fill: "paper",
      stroke: "subgradient",
      width: 2,
      target,
      rank: 2,
      key: distance(at, x) > 8 ? "cut" : undefined,
    });
    const slight = (lambda ?? 1) < SLIGHT_WEIGHT || (lambda !== null && norm(way) < SHORTEST_ARROW);
    let wanted = slight && norm(way) > 0 ? SLIGHT_ARROW / norm(way) : 1;
    if (lambda !== null && norm(way) > 0 && distance(addScaled(at, wanted, way), x) < UNDER_POINT)
      wanted += (2 * UNDER_POINT) / norm(way);
    const share = Math.min(wanted, roomAlong(lens, at, way, ARROW_MARGIN - 1));
    if (event.kind === "end" || (share < wanted && share * norm(way) < LEAST_ROOM))
      return { marks: [ring], labels: [{ ...label, text: `${name} found here` }] };
    const tip = addScaled(at, share, way);
    const style = {
      width: 1.75,
      target,
      rank: 2,
      key: "downhill",
      ...(share !== 1 && NOT_TO_SCALE),
    } as const;
    const named = { ...label, text: minus + name, anchors: [tip], towards: way };
    const marks = [...casedArrow(at, tip, "subgradient", style), ring];
    return { marks, labels: lambda === null && grown < 1 ? [] : [named] };
  });
  return drawings.reverse();
}
