import { once } from "node:events";
import { type ReportFormat, writeReport } from "../report/formats.ts";
import { namedRun, WorkedRun } from "../report/worked-run.ts";
import type { CompiledScene } from "../scene/compile.ts";
import { type RunId, taskOf } from "../scene/run-id.ts";
import { eventPrinter, printResult } from "../scene/trace.ts";
import { solve } from "../solver/solve.ts";
import type { SolveCommand } from "./arguments.ts";
import { describeFault, loadScene } from "./load-scene.ts";
import { formatTable, printable, type TableLine } from "./table.ts";

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

async function solveFile(
  scene: string,
  method: RunId,
): Promise<{ line: TableLine; compiled?: CompiledScene }> {
  try {
    const compiled = await loadScene(scene);
    return {
      line: { scene, ...printResult(compiled, method, solve(...taskOf(compiled, method)), false) },
      compiled,
    };
  } catch (error) {
    process.exitCode = 2;
    return { line: { scene, error: describeFault(error) } };
  }
}

/** A trace can run to gigabytes. Runs are deterministic, so we run again and write each event as it comes. */
async function writeWithTrace(line: TableLine, compiled: CompiledScene, method: RunId): Promise<void> {
  const print = eventPrinter(compiled);
  let before = `${JSON.stringify(line).slice(0, -1)},"trace":[`;
  for (const event of solve(...taskOf(compiled, method))) {
    await write(before + JSON.stringify(print(event)));
    before = ",";
  }
  await write("]}\n");
}

/** A fault goes to standard error, so that it never ends up in the document. */
async function writeSolution(file: string, method: RunId, format: ReportFormat): Promise<void> {
  try {
    const compiled = await loadScene(file);
    const run = namedRun(method, [...solve(...taskOf(compiled, method))]);
    await write(writeReport(new WorkedRun(compiled, run), format));
  } catch (error) {
    process.exitCode = 2;
    console.error(printable(`${file}: ${describeFault(error)}`));
  }
}

export async function solveFiles({ files, method, trace, json, report }: SolveCommand): Promise<void> {
  if (report) return writeSolution(files[0], method, report);
  const asTable = process.stdout.isTTY && !json && !trace;
  const table: TableLine[] = [];
  for (const file of files) {
    const { line, compiled } = await solveFile(file, method);
    if (asTable) table.push(line);
    else if (trace && compiled) await writeWithTrace(line, compiled, method);
    else await write(`${JSON.stringify(line)}\n`);
  }
  if (asTable) await write(formatTable(table));
}
