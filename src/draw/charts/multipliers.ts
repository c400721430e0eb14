import { scaleLinear } from "d3-scale";
import { centroid } from "../../geometry/polygon.ts";
import { boxAround } from "../../geometry/subject.ts";
import { add, between, distance, subtract, type Vector } from "../../geometry/vector.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { formatSigned } from "../format.ts";
import type { Goal } from "../goal.ts";
import { circle, line, type Mark, rectangle, type Size, wallTarget } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import { compose, type Drawing } from "../marks/label.ts";
import { multiplierColour } from "../stage/direction.ts";
import { type LabelledWall, wallLabel } from "../stage/region.ts";
import { createViewport } from "../viewport.ts";
import { inPlane } from "./subgradient-space.ts";

export const BAR_PITCH = 26;

/** The range of a multiplier. */
interface Bar {
  wall: number;
  low: number;
  high: number;
}

export function signedBars(bars: readonly Bar[], walls: readonly LabelledWall[], size: Size): Mark[] {
  const reach =
    Math.max(0, ...bars.flatMap(({ low, high }) => [low, high].filter(Number.isFinite).map(Math.abs))) || 1;
  const x = scaleLinear([-reach, reach], [42, size.width - 150]).clamp(true);
  const rows = bars.map(({ wall, low, high }, i): Drawing => {
    const y = (i + 0.5) * BAR_PITCH;
    const part = (a: number, b: number): Mark[] =>
      a <= b
        ? [
            rectangle(x(a) - 1, y - 6, x(b) - x(a) + 2, 12, {
              fill: multiplierColour(a < 0 ? a : b),
              target: wallTarget(wall),
            }),
          ]
        : [];
    const value = low === high ? formatSigned(low) : `${formatSigned(low)} to ${formatSigned(high)}`;
    return {
      marks: [...part(low, Math.min(high, 0)), ...part(Math.max(low, 0), high)],
      labels: [
        { ...wallLabel(walls, wall, "inactive", [[18, y]]), centred: true },
        {
          text: value,
          colour: low === high ? multiplierColour(low) : "ink",
          anchors: [[size.width, y]],
          towards: [-1, 0],
          strict: true,
          bold: true,
        },
      ],
    };
  });
  return compose(
    [
      ...rows,
      {
        marks: [
          line(
            [
              [x(0), 0],
              [x(0), size.height],
            ],
            { stroke: "ink" },
          ),
        ],
        labels: [],
      },
    ],
    size,
  );
}

/** g, then each constraint's term, then d, laid tip to tail. By (3.8) they close up. */
export function balance(
  direction: DirectionEvent,
  walls: readonly LabelledWall[],
  goal: Goal,
  size: Size,
): Mark[] {
  const push = (wall: number, amount: number, name: string) => ({
    vector: walls[wall].normal.map((value) => value * amount),
    text: `${name}_{${walls[wall].label}}a_{${walls[wall].label}}`,
    target: wallTarget(wall),
  });
  const terms = [
    {
      vector: direction.aggregate,
      text: goal.sign > 0 ? "g" : "−g",
      colour: "subgradient" as const,
      target: "symbol:g" as const,
    },
    ...direction.relaxed.map((wall, i) => ({
      ...push(wall, direction.nu[i], "η"),
      colour: "relaxed" as const,
    })),
    ...direction.held.map((wall, i) => ({
      ...push(wall, direction.multipliers[i], "M"),
      colour: multiplierColour(direction.multipliers[i]),
    })),
    {
      vector: direction.hd ?? direction.d,
      text: direction.hd ? (goal.sign > 0 ? "Hd" : "−Hd") : "d",
      colour: "direction" as const,
      target: "symbol:d" as const,
    },
  ];
  const stops: Vector[] = [[0, 0]];
  for (const { vector } of terms) stops.push(add(stops[stops.length - 1], inPlane(vector)));
  const box = boxAround(stops, true);
  const viewport = createViewport(box, size, 20);
  const middle = viewport.toScreen(centroid(stops));
  const arrows = terms.map(({ text, colour, target }, i): Drawing => {
    const [from, to] = [stops[i], stops[i + 1]].map(viewport.toScreen);
    const anchor = between(from, to, 0.5);
    const towards =
      distance(anchor, middle) > 2 ? subtract(anchor, middle) : [i % 2 ? 1 : -1, i % 2 ? 1 : -1];
    return {
      marks: arrow(from, to, colour, { width: 2.5, target, rank: 2 }),
      labels:
        distance(from, to) > 3
          ? [{ text, colour, anchors: [anchor], towards, bold: true, target, rank: 2 }]
          : [],
    };
  });
  return compose(
    [{ marks: [circle(viewport.toScreen(stops[0]), 3, { fill: "ink" })], labels: [] }, ...arrows],
    size,
  );
}
