import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A folder outside the checkout that is removed after the tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "zigzag-lab-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function run(command, args, { input = "", ...options } = {}) {
  // On Windows, npm is a batch file, which only a shell can start.
  const child = spawn(command, args, {
    shell: command === "npm" && process.platform === "win32",
    ...options,
  });
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { stdout, stderr, code };
}
