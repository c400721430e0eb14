#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { HELP, readCommand, UsageError } from "./arguments.ts";
import { serve } from "./serve.ts";
import { solveFiles } from "./solve-files.ts";

/** This file is two folders deep both as source and once it is built. */
const inPackage = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

async function run(args: string[]): Promise<void> {
  const command = readCommand(args);
  if (command.name === "help") console.log(HELP);
  else if (command.name === "version")
    console.log(JSON.parse(readFileSync(inPackage("package.json"), "utf8")).version);
  else if (command.name === "solve") await solveFiles(command);
  else console.log(`Zigzag Lab is at ${await serve(inPackage("dist"), command.port)}\nPress Ctrl+C to stop.`);
}

// A reader such as `head` may leave early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  console.error(`The output could not be written: ${error.message}`);
  process.exit(1);
});

// npm runs our own `solve` script from the checkout, but the user's paths start where they typed the command.
const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
if (INIT_CWD && npm_lifecycle_event === "solve" && npm_package_name === "zigzag-lab") process.chdir(INIT_CWD);

run(process.argv.slice(2)).catch((error: Error) => {
  const isUsage = error instanceof UsageError;
  console.error(isUsage ? `${error.message}\nSee zigzag-lab --help.` : error.message);
  process.exitCode = isUsage ? 2 : 1;
});
