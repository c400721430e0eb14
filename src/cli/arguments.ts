import { parseArgs } from "node:util";
import type { ReportFormat } from "../report/formats.ts";
import { parseRun, type RunId } from "../scene/run-id.ts";
import { METHOD_NAMES } from "../solver/catalogue.ts";

const DEFAULT_PORT = 1986;

const METHOD_LINES = `${METHOD_NAMES.join(", ")}.`
  .replace(/(.{1,60})(?: |$)/g, `${" ".repeat(18)}$1\n`)
  .trimEnd();

export const HELP = `Zigzag Lab: watch bundle methods solve nonsmooth constrained problems.

zigzag-lab [--port NUMBER]
  Serves the app to this computer only.
  --port NUMBER   The default is ${DEFAULT_PORT}; 0 takes any free port.

zigzag-lab solve FILE... [--method NAME] [--trace] [--json]
zigzag-lab solve FILE [--method NAME] --report FORMAT
  Solves each problem. A file may hold JSON, plain text, TeX or an LP model, and
  the name - reads standard input. On a terminal the results form a table.
  Otherwise each is one line of JSON. The exit code is 2 if a problem cannot be
  used.
  --method NAME   One of these. The default is panier.
${METHOD_LINES}
                  Settings may follow the name. They override the problem's
                  parameters, as in eager:ell=1:ellFinal=0.01, or remove parts
                  of the rule, as in panier:without=new-wall.t2:drop=all.
  --trace         Adds every event of the run, as JSON.
  --json          Prints JSON on a terminal too.
  --report FORMAT Prints the worked solution, as markdown or as latex.

-h, --help        Shows this text.
-v, --version     Shows the version.`;

export class UsageError extends Error {}

export interface SolveCommand {
  name: "solve";
  files: string[];
  method: RunId;
  trace: boolean;
  json: boolean;
  report?: ReportFormat;
}

type Command = SolveCommand | { name: "serve"; port: number } | { name: "help" } | { name: "version" };

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  port: { type: "string" },
  method: { type: "string" },
  trace: { type: "boolean" },
  json: { type: "boolean" },
  report: { type: "string" },
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function portOf(text = String(DEFAULT_PORT)): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`The port must be a whole number from 0 to 65535, not “${text}”.`);
}

function runOf(text: string): RunId {
  try {
    parseRun(text);
    return text as RunId;
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function readCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  const [name, ...files] = positionals;
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };
  if (name === undefined) {
    const stray = Object.keys(values).find((option) => option !== "port");
    if (stray) throw new UsageError(`--${stray} belongs to zigzag-lab solve.`);
    return { name: "serve", port: portOf(values.port) };
  }
  if (name !== "solve")
    throw new UsageError(`There is no command “${name}”. To solve a problem, run: zigzag-lab solve FILE`);
  const { method = "panier", trace = false, json = false, port, report } = values;
  if (port !== undefined) throw new UsageError("--port does not go with solve.");
  if (files.length === 0) throw new UsageError("Name at least one problem file to solve.");
  const command = { name, files, method: runOf(method), trace, json } as const;
  if (report === undefined) return command;
  if (report !== "markdown" && report !== "latex")
    throw new UsageError(`--report must be markdown or latex, not “${report}”.`);
  if (trace || json) throw new UsageError(`--report does not go with --${trace ? "trace" : "json"}.`);
  if (files.length > 1) throw new UsageError("--report is for one problem at a time.");
  return { ...command, report };
}
