/** A run in the form that is printed and exported: constraints by their place in the scene, and bundles spelt out. */

import type { Vector } from "../geometry/vector.ts";
import type { MethodName } from "../solver/catalogue.ts";
import type {
  Cut,
  Decision,
  EndEvent,
  Jam,
  SolverEvent,
  StallCause,
  Status,
  Weight,
} from "../solver/events.ts";
import { type CompiledScene, ownValue, type SceneWall } from "./compile.ts";
import { sceneConvexity } from "./convexity.ts";
import type { RunId } from "./run-id.ts";
import { addedFields } from "./schema.ts";
import { endsAtCap, warningsFor } from "./warnings.ts";

export type PrintedEvent = { kind: SolverEvent["kind"] } & Record<string, unknown>;

export interface PrintedResult<Name extends RunId = MethodName> {
  /** With its settings, as it was asked for. */
  method: Name;
  status: Status;
  /** Null if the region is empty. */
  x: Vector | null;
  /** In the user's own direction. The trace has the values of what is minimised. */
  f: number | null;
  /** Present for a maximum. */
  sense?: "max";
  /** The names of x's entries, if the scene lists them. */
  variables?: string[];
  iterations: number;
  evaluations: number;
  relaxations: number;
  convexity: "proved" | "unknown" | "refuted";
  /** Present on a `stationary` result whose guarantee rests on a convexity that was not proved. */
  conditional?: true;
  /** If f is convex, the optimum is proved to lie within this of `f`. Missing if no finite bound was proved. */
  gap?: number;
  /** Present if the start lay outside the region. */
  startMoved?: { from: Vector; to: Vector };
  /** For `infeasible`: constraints that cannot all hold. */
  conflict?: number[];
  /** For `unbounded`: a direction in which f falls for ever. */
  ray?: Vector;
  /** For `stalled`. */
  cause?: StallCause;
  /** Present if the steps shrank to almost nothing while d did not. Its f is in the user's own direction. */
  jam?: Jam;
  /** Present only if there is one. */
  warnings?: string[];
  trace?: PrintedEvent[];
}

const CURE = 'With "scale": "auto", a parameter that is left out is fitted to the problem.';

const constraintsOf = (walls: readonly SceneWall[], indices: readonly number[]): number[] =>
  indices.map((index) => walls[index].constraint);

function outcomeOf(
  walls: readonly SceneWall[],
  end: EndEvent,
): Pick<PrintedResult, "conflict" | "ray" | "cause"> {
  if (end.status === "infeasible") return { conflict: [...new Set(constraintsOf(walls, end.conflict))] };
  if (end.status === "unbounded") return { ray: end.ray };
  return end.status === "stalled" ? { cause: end.cause } : {};
}

/** Prints the events of one run, which it must be given in order. */
export function eventPrinter({ walls }: CompiledScene): (event: SolverEvent) => PrintedEvent {
  const cuts = new Map<number, Cut>();
  const numbered = (indices: readonly number[]) => constraintsOf(walls, indices);

  function remember(cut: Cut) {
    cuts.set(cut.id, cut);
    return { cut: cut.id, y: cut.y, fy: cut.f, g: cut.g };
  }

  function spellOut({ bundle, weights }: { bundle: readonly number[]; weights: readonly Weight[] }) {
    const lambdas = new Map(weights.map(({ cut, lambda }) => [cut, lambda]));
    return bundle.map((id) => ({
      y: cuts.get(id)?.y,
      g: cuts.get(id)?.g,
      f: cuts.get(id)?.f,
      lambda: lambdas.get(id) ?? 0,
    }));
  }

  const printDecision = (decision?: Decision) =>
    decision && {
      decision: {
        index: decision.index,
        constraint: walls[decision.wall].constraint,
        multiplier: decision.multiplier,
        keep: print(decision.keep),
        relax: print(decision.relax),
        panier: print(decision.panier),
      },
    };

  function print(event: SolverEvent): PrintedEvent {
    switch (event.kind) {
      case "start":
        return { ...event, ...remember(event.cut), active: numbered(event.active) };
      case "direction": {
        const labels = (indices: readonly number[]) => indices.map((index) => walls[index].label);
        const { held, relaxed } = event;
        const named = {
          held: numbered(held),
          relaxed: numbered(relaxed),
          heldWalls: labels(held),
          relaxedWalls: labels(relaxed),
        };
        return { ...event, ...named, bundle: spellOut(event) };
      }
      case "rule": {
        const { candidate, relax, alsoRelax } = event;
        return {
          ...event,
          candidate: candidate && {
            constraint: walls[candidate.wall].constraint,
            multiplier: candidate.multiplier,
          },
          relax: relax === null ? null : walls[relax].constraint,
          ...(alsoRelax && { alsoRelax: numbered(alsoRelax) }),
          ...printDecision(event.decision),
        };
      }
      case "step":
        return {
          ...event,
          ...remember(event.cut),
          active: numbered(event.active),
          added: numbered(event.added),
          ...(event.blocking !== undefined && { blocking: walls[event.blocking].constraint }),
        };
      case "compress":
        for (const id of event.dropped) cuts.delete(id);
        return { ...event, ...remember(event.cut) };
      case "cutting-plane":
      case "proximal":
        return { ...event, bundle: spellOut(event) };
      case "end": {
        if (event.status === "stalled") return { ...event, ...printDecision(event.decision) };
        if (event.status !== "stationary") return { ...event, ...outcomeOf(walls, event) };
        const multipliers = event.certificate.multipliers.map(({ wall, value }) => ({
          constraint: walls[wall].constraint,
          value,
        }));
        return { ...event, certificate: { ...event.certificate, multipliers } };
      }
      default:
        return { ...event };
    }
  }
  return print;
}

/** The events must be those of a whole run. Without a trace, none of them is kept. */
export function printResult<Name extends RunId>(
  compiled: CompiledScene,
  method: Name,
  events: Iterable<SolverEvent>,
  withTrace: boolean,
): PrintedResult<Name> {
  const print = eventPrinter(compiled);
  const trace: PrintedEvent[] = [];
  let startMoved: PrintedResult["startMoved"];
  let capped = 0;
  const { doubts, maximises } = compiled.reading;
  const { variables } = addedFields(compiled.scene);
  for (const event of events) {
    if (endsAtCap(event)) capped++;
    if (withTrace) trace.push(print(event));
    if (event.kind === "start" && event.movedFrom) startMoved = { from: event.movedFrom, to: event.x };
    if (event.kind !== "end") continue;
    const { status, iteration, evaluations, relaxations, jam } = event;
    const convexity = sceneConvexity(compiled).verdict;
    const warnings = [
      ...doubts.map(({ message }) => message),
      ...warningsFor(compiled, method, event, capped).map(({ text, curedByAuto }) =>
        curedByAuto ? `${text} ${CURE}` : text,
      ),
    ];
    return {
      method,
      status,
      ...(status === "infeasible" ? { x: null, f: null } : { x: event.x, f: ownValue(compiled, event.f) }),
      ...(maximises && { sense: "max" }),
      ...(variables && { variables }),
      iterations: iteration,
      evaluations,
      relaxations,
      convexity,
      ...(status === "stationary" && convexity !== "proved" && { conditional: true }),
      ...(event.gap !== undefined && convexity !== "refuted" && { gap: event.gap }),
      ...(startMoved && { startMoved }),
      ...outcomeOf(compiled.walls, event),
      ...(jam && { jam: { ...jam, f: ownValue(compiled, jam.f) } }),
      ...(warnings.length > 0 && { warnings }),
      ...(withTrace && { trace }),
    };
  }
  throw new Error("The run has not ended, so it has no result yet.");
}
