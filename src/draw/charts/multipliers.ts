import { scaleLinear } from "d3-scale";
import { centroid } from "../../geometry/polygon.ts";
import { boxAround } from "../../geometry/subject.ts";
import { addScaled, between, distance, scale, subtract, type Vector } from "../../geometry/vector.ts";
import type { DirectionEvent } from "../../solver/events.ts";
import { formatSigned } from "../format.ts";
import type { Goal } from "../goal.ts";
import { circle, line, type Mark, rectangle, type Size, type Target, wallTarget } from "../mark.ts";
import { arrow } from "../marks/arrow.ts";
import { compose, type Drawing } from "../marks/label.ts";
import type { Colour } from "../palette.ts";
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

interface Summand {
  vector: Vector;
  text: string;
  colour: Colour;
  target: Target;
}

/** The left side of (3.8) laid head to tail, for the user's own f, and the right side as their sum. */
export function balance(
  direction: DirectionEvent,
  walls: readonly LabelledWall[],
  { sign, minus }: Goal,
  size: Size,
): Mark[] {
  const { aggregate, relaxed, nu, held, multipliers, hd } = direction;
  const push = (wall: number, amount: number, name: string, colour: Colour): Summand => {
    const { normal, label } = walls[wall];
    const text = `${sign > 0 ? "" : "−"}${name}_{${label}}a_{${label}}`;
    return { vector: scale(normal, amount), text, colour, target: wallTarget(wall) };
  };
  const terms: Summand[] = [
    { vector: aggregate, text: "g", colour: "subgradient", target: "symbol:g" },
    ...relaxed.map((wall, i) => push(wall, nu[i], "η", "relaxed")),
    ...held.map((wall, i) => push(wall, multipliers[i], "M", multiplierColour(multipliers[i]))),
    { vector: hd ?? direction.d, text: hd ? "Hd" : `${minus}d`, colour: "direction", target: "symbol:d" },
  ];
  const stops: Vector[] = [[0, 0]];
  for (const { vector } of terms) stops.push(addScaled(stops[stops.length - 1], sign, inPlane(vector)));
  const box = boxAround(stops, true);
  const viewport = createViewport(box, size, 20);
  const middle = viewport.toScreen(centroid(stops));
  const arrows = terms.map(({ text, colour, target }, i): Drawing => {
    const isSum = i === terms.length - 1 && !hd;
    const [from, to] = (isSum ? [stops[0], stops[i]] : [stops[i], stops[i + 1]]).map(viewport.toScreen);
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
