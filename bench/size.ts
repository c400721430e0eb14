/** The gzipped size of everything fetched for the first picture. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST, withServedApp } from "./served-app.ts";

await withServedApp(async (open) => {
  const page = await open();
  const paths = new Set<string>();
  page.on(
    "request",
    (request) => request.url().startsWith("http") && paths.add(new URL(request.url()).pathname),
  );
  await page.reload({ waitUntil: "networkidle" });
  const sizes = [...paths].map((path) => ({
    path,
    kB: gzipSync(readFileSync(`${DIST}${path === "/" ? "/index.html" : path}`)).length / 1000,
  }));
  console.table(sizes);
  console.log(`First picture: ${sizes.reduce((sum, { kB }) => sum + kB, 0).toFixed(1)} kB (target: 210)`);
});
