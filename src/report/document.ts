/** A worked solution as a sheet: the problem, a figure, the summary table and the working. LaTeX and Markdown write it out. */
import type { Figure } from "../draw/export/figure.ts";
import { texOf } from "../formula/tex.ts";
import { isStartSuggested } from "../scene/blank.ts";
import { ownNames } from "../scene/names.ts";
import { tex } from "../scene/rich-text.ts";
import { labelRuns } from "../scene/run-labels.ts";
import { addedFields } from "../scene/schema.ts";
import { printResult } from "../scene/trace.ts";
import { METHODS } from "../solver/catalogue.ts";
import type { Parameters } from "../solver/problem.ts";
import type { RunRecord } from "../solver/record.ts";
import { confirmed, type Reals } from "./exact/reals.ts";
import { solutionFigure } from "./figure.ts";
import { type Pass, passesOf } from "./passes.ts";
import { summaryRow } from "./table.ts";
import { type WorkedRun, type WorkingLine, workingLine } from "./worked-run.ts";
import { passWorking } from "./working/sections.ts";

export type Block =
  /** `text` may be the user's own, and is never read as markup. */
  | { kind: "title" | "heading" | "subheading" | "text"; text: string }
  | { kind: "working"; title?: string; lines: readonly WorkingLine[] }
  | { kind: "figure"; figure: Figure }
  /** Each cell is text with `$…$`. */
  | { kind: "table"; headings: readonly string[]; rows: readonly (readonly string[])[] };

/** A longer run is cut short before its last iteration, and a larger problem after these constraints. */
export const MOST_PRINTED = { rows: 100, worked: 25, constraints: 60, formula: 3000 };

const PARAMETERS: Partial<Record<keyof Parameters, string>> = {
  ell: tex`\ell`,
  ellFinal: tex`\ell_{\mathrm{final}}`,
  alpha: tex`\alpha`,
  beta: tex`\beta`,
  dBar: tex`\bar d`,
  c: "c",
  m1: "m_1",
  m2: "m_2",
  m3: "m_3",
};

const bounded = (formula: string): string =>
  formula.length > MOST_PRINTED.formula ? tex`\text{(too long to print)}` : formula;

/** The user's variables are numbers, so they are not made bold like the vectors that follow them. */
const typedLine = (words: string, typed: string[], ...more: string[]): WorkingLine => ({
  ...workingLine(words),
  parts: [...typed, ...workingLine("", ...more).parts],
});

/** A constraint as it was typed, and the a and b of each row that it makes. */
function constraintLines(
  { compiled, write, numbers, label, writesOut }: WorkedRun,
  index: number,
): WorkingLine[] {
  const own = [...compiled.walls.keys()].filter((wall) => compiled.walls[wall].constraint === index);
  const labels = own.length > 1 ? `${label(own[0])} to ${label(own[own.length - 1])}` : index + 1;
  const typed = [tex`\text{(${labels})}\quad`, bounded(texOf(compiled.reading.constraints[index].typeset()))];
  const rows = own.slice(0, writesOut ? MOST_PRINTED.constraints : 0).map((wall) => {
    const { a, b } = numbers.row(wall);
    return [tex`\qquad a_{${label(wall)}} ${write.equals(a)},\quad`, `b_{${label(wall)}} ${write.equals(b)}`];
  });
  if (rows.length === 1) return [typedLine("", typed, ...rows[0])];
  return [typedLine("", typed), ...rows.map((parts) => workingLine("", ...parts))];
}

function problemBlocks(worked: WorkedRun): Block[] {
  const { compiled, either } = worked;
  const { scene, reading, walls, dimension } = compiled;
  const names = ownNames(scene) ?? (dimension <= 3 ? ["x", "y", "z"].slice(0, dimension) : null);
  const constraints = [...reading.constraints.keys()]
    .slice(0, MOST_PRINTED.constraints)
    .flatMap((index) => constraintLines(worked, index));
  const unlisted = reading.constraints.length - MOST_PRINTED.constraints;
  const form = tex`In the working, $x$ is the whole point, and constraint $j$ is $a_j^\top x \le b_j$, or $a_j^\top x = b_j$ if it is an equation.`;
  return [
    { kind: "heading", text: "The problem" },
    ...(addedFields(scene).definitions ?? []).map(
      (text): Block => ({ kind: "text", text: text.slice(0, MOST_PRINTED.formula) }),
    ),
    {
      kind: "working",
      lines: [
        typedLine(either("Minimise", "Maximise"), [`f = ${bounded(texOf(reading.objective.typeset()))}`]),
        ...constraints.map((line, j) => (j === 0 ? { ...line, words: "subject to" } : line)),
        ...(unlisted > 0 ? [workingLine(`and ${unlisted} more.`)] : []),
        ...(walls.length > 0 ? [workingLine(form)] : []),
      ],
    },
    ...(names
      ? [{ kind: "text", text: `A point lists its coordinates in the order (${names.join(", ")}).` } as const]
      : []),
  ];
}

function methodBlocks(worked: WorkedRun): Block[] {
  const { compiled, run, write, parameters } = worked;
  const { summary, source, parameters: used } = METHODS[worked.method];
  const [start] = run.events;
  const settings = used.flatMap((name) =>
    PARAMETERS[name] ? `$${PARAMETERS[name]} = ${write.decimal(Number(parameters[name]))}$` : [],
  );
  const moved = start.kind === "start" && start.movedFrom;
  const lines = [
    settings.length > 0 && `The parameters are ${settings.join(", ")}.`,
    isStartSuggested(compiled.scene) && !compiled.scene.note && "No start was given, so the app chose one.",
    moved &&
      `The given start $${write.vector(confirmed(moved, null))}$ is not feasible, so the run starts at the nearest feasible point.`,
    write.style.fractions
      ? `Fractions are exact. Other numbers are rounded to ${write.style.digits} significant digits.`
      : `Numbers are rounded to ${write.style.digits} significant digits.`,
  ];
  const { warnings = [] } = printResult(compiled, run.id, run.events, false);
  return [
    { kind: "heading", text: `The method: ${labelRuns(compiled, [run.id])[0].title}` },
    { kind: "text", text: `${summary} Source: ${source}.` },
    { kind: "working", lines: [workingLine(lines.filter(Boolean).join(" "))] },
    ...warnings.map((text): Block => ({ kind: "text", text: `Warning: ${text}` })),
  ];
}

function tableRow(worked: WorkedRun, pass: Pass): string[] {
  const { write, label } = worked;
  const { x, f, g, workingSet, d, multipliers, decision, t } = summaryRow(worked, pass);
  const vector = (reals: Reals | null): string => (reals ? `$${write.plainVector(reals)}$` : "");
  return [
    pass.opens ? String(pass.iteration) : "",
    pass.opens ? vector(x) : "",
    pass.opens ? `$${write.plain(f)}$` : "",
    vector(g),
    workingSet ? workingSet.map(label).join(", ") || tex`$\emptyset$` : "",
    vector(d),
    multipliers.map(({ wall, value }) => `$M_{${label(wall)}} = ${write.plain(value)}$`).join(", "),
    decision,
    t ? `$${write.plain(t)}$` : "",
  ];
}

/** The first `most` iterations and the last, and a sentence about any that are left out. */
export function printedIterations(run: RunRecord, most: number): { iterations: number[]; omission: string } {
  const last = run.iterationStarts.length - 1;
  const first = Array.from({ length: Math.min(most, last) }, (_, k) => k);
  const range = last === most + 1 ? `Iteration ${most} is` : `Iterations ${most} to ${last - 1} are`;
  const omission = `${range} left out here. The app shows every iteration, and so does its CSV file.`;
  return { iterations: [...first, last], omission: last > most ? omission : "" };
}

const remark = (text: string): Block[] => (text ? [{ kind: "text", text }] : []);

function tableBlocks(worked: WorkedRun): Block[] {
  const { iterations, omission } = printedIterations(worked.run, MOST_PRINTED.rows);
  const headings = ["$k$", "$x$", "$f(x)$", "$g$", "Working set", "$d$", "Multipliers", "Decision", "$t$"];
  const rows = iterations.flatMap((k) => passesOf(worked.run, k)).map((pass) => tableRow(worked, pass));
  const used = [...headings.keys()].filter((column) => rows.some((row) => row[column] !== ""));
  const kept = (row: readonly string[]): string[] => used.map((column) => row[column]);
  return [
    { kind: "heading", text: "Summary" },
    { kind: "table", headings: kept(headings), rows: rows.map(kept) },
    ...remark(omission),
  ];
}

function workingBlocks(worked: WorkedRun): Block[] {
  const { iterations, omission } = printedIterations(worked.run, MOST_PRINTED.worked);
  const blocks = iterations.map((k): Block[] => [
    { kind: "subheading", text: `Iteration ${k}` },
    ...passesOf(worked.run, k)
      .flatMap((pass) => passWorking(worked, pass))
      .map(({ title, lines }): Block => ({ kind: "working", title, lines })),
  ]);
  return [{ kind: "heading", text: "The working" }, ...blocks.toSpliced(-1, 0, remark(omission)).flat()];
}

/** The run must have ended. */
export function solutionDocument(worked: WorkedRun): Block[] {
  const { compiled, run } = worked;
  const started = run.cuts.length > 0;
  return [
    { kind: "title", text: compiled.scene.title || "Worked solution" },
    ...problemBlocks(worked),
    ...methodBlocks(worked),
    ...(started ? [{ kind: "figure", figure: solutionFigure(worked) } as const, ...tableBlocks(worked)] : []),
    ...workingBlocks(worked),
  ];
}
