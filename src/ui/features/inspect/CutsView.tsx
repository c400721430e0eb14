import { type ReactElement, useMemo } from "react";
import { cutSectionChart } from "../../../draw/charts/cut-section.ts";
import { count, formatNumber } from "../../../draw/format.ts";
import { standingPlan } from "../../../draw/moment.ts";
import { inARow } from "../../../report/notation.ts";
import { workingLine } from "../../../report/worked-run.ts";
import {
  errorBoundWorking,
  errorFormula,
  errorWorking,
  gradientSymbol,
} from "../../../report/working/bundle.ts";
import { tex } from "../../../scene/rich-text.ts";
import { Chart } from "../../kit/picture/Chart.tsx";
import { Working } from "../../kit/text/Working.tsx";
import { sectionAt } from "./section.ts";
import { NotYet, type ViewProps } from "./subject.tsx";
import { useWorking } from "./use-working.ts";

export default function CutsView({ moment, compiled }: ViewProps): ReactElement {
  const section = useMemo(() => sectionAt(moment, compiled), [moment, compiled]);
  const worked = useWorking({ compiled, moment });
  if (!section) return <NotYet>The run never started, so it has no cutting planes.</NotYet>;
  const { cuts, heading } = section;
  const { event } = moment;
  const { write } = worked;
  const { say } = worked.goal;
  const plan = standingPlan(moment);
  const errors = cuts
    .filter(({ weight }) => weight > 0)
    .map(({ id, gap }) => `Cut ${id} has a linearisation error of ${formatNumber(Math.abs(gap))}.`);
  const lines = [
    workingLine(
      tex`[Cutting plane](cut) (cut) $i$ touches $f$ at the point $y_i$ where the ${say("subgradient")} $g_i$ was found. Its distance ${say("below")} $f$ at $\sym{x}{x}$ is its linearisation error`,
      errorFormula(worked, "i"),
    ),
  ];
  if (section.hasModel) lines.push(workingLine(say("The **model** of $f$ is the highest of all the cuts.")));
  if (cuts.some(({ gap }) => gap < -1e-9 * (1 + Math.abs(event.f))))
    lines.push(
      workingLine(say("Here a cut passes above $f$, so $f$ is not convex, and that error is negative.")),
    );
  if (plan && "weights" in plan)
    lines.push(...plan.weights.map(({ cut }) => errorWorking(worked, plan, cut, true)));
  else if (event.kind === "start" || event.kind === "step") {
    const { id } = event.cut;
    const { y, g } = worked.cut(id);
    const place = event.kind === "step" && event.type === "null" ? "the trial point." : "$x$ itself.";
    lines.push(
      workingLine(
        `The newest is cut ${id}. It was made at ${place}`,
        ...inARow([`y_{${id}} ${write.equals(y)}`, `${gradientSymbol(id)} ${write.equals(g)}`]),
      ),
    );
  }
  if (plan?.kind === "direction" && plan.weights.length > 1)
    lines.push(
      workingLine(tex`The aggregate cut averages these, with weights $\sym{lambda}{\lambda_i}$.`),
      errorBoundWorking(worked, plan),
    );
  return (
    <>
      <Chart
        name="Cutting planes"
        description={`${heading.replace(/← | →/, "")}, with ${count(cuts.length, "cut")}. ${errors.join(" ")}`}
        draw={(size) => cutSectionChart(section, size)}
      />
      <Working lines={lines} />
    </>
  );
}
