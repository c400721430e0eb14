import type { ReactElement } from "react";
import { onScreen, reachable, type Viewport } from "../../../draw/viewport.ts";
import { perpendicular } from "../../../geometry/polygon.ts";
import { addScaled, norm, scale, type Vector } from "../../../geometry/vector.ts";
import type { SearchRay } from "../../../homework/questions/question.ts";
import { GuessArrow } from "./GuessArrow.tsx";
import { usePlottedQuestion } from "./plotted-question.ts";
import "./question-layer.css";

const TICK_PIXELS = 12;

/** The ray that the search will follow, and where its limits lie. */
function SearchLine({ ray, viewport }: { ray: SearchRay; viewport: Viewport }): ReactElement {
  const { x, d, wallLimit, multiplierLimit } = ray;
  const { width, height, pixelsPerUnit } = viewport;
  const at = (t: number): Vector => reachable(viewport.toScreen(addScaled(x, t, d)), viewport);
  const far = Math.min(wallLimit, (width + height) / (pixelsPerUnit * norm(d)));
  const sideways = scale(perpendicular(viewport.heading(d)), 1 / norm(d));
  const bounds = [
    { name: "max", t: wallLimit, side: -1 },
    { name: "cap", t: multiplierLimit, side: 1 },
  ].filter(({ t }) => t <= far && onScreen(viewport, at(t)));
  return (
    <svg className="layer search-ray" viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <path d={`M${at(0)}L${at(far)}`} />
      {bounds.map(({ name, t, side }) => {
        const [from, to, label] = [-1, 1, 2.4 * side].map((reach) =>
          addScaled(at(t), reach * TICK_PIXELS, sideways),
        );
        return (
          <g key={name} data-bound={name}>
            <path d={`M${from}L${to}`} />
            <text x={label[0]} y={label[1]}>
              t<tspan dy="0.3em">{name}</tspan>
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** The reader's arrow, or the ray of the search that is asked about. */
export default function QuestionLayer({ viewport }: { viewport: Viewport }): ReactElement | null {
  const { asked, open, aim } = usePlottedQuestion();
  if (asked?.form === "choice" && asked.ray && open)
    return <SearchLine ray={asked.ray} viewport={viewport} />;
  if (asked?.form !== "arrow" || !aim) return null;
  return (
    <GuessArrow
      from={asked.from}
      aim={aim}
      asking={open}
      viewport={viewport}
      onAim={(next) => usePlottedQuestion.setState({ aim: next })}
    />
  );
}
