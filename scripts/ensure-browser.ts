import { spawnSync } from "node:child_process";
import { findBrowser } from "./find-browser.ts";

const installers = ["npx playwright install chromium"];
if (process.platform === "linux" && process.getuid?.() === 0) {
  installers.unshift("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium");
}

for (const installer of installers) {
  if (!findBrowser()) spawnSync(installer, { shell: true, stdio: "inherit" });
}

if (!findBrowser()) {
  console.error(
    "The browser tests need Chrome or Chromium, and none could be installed. Install one, or set CHROME_PATH.",
  );
  process.exit(1);
}
