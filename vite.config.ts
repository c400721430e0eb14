import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { singleFile } from "./scripts/single-file.ts";

const SINGLE_FILE = "zigzag-lab.html";

export default defineConfig({
  base: "./",
  plugins: [
    react(),
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["index.html", "assets/*"],
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
    singleFile(SINGLE_FILE),
  ],
});
