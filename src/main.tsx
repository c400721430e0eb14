import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./ui/styles/base.css";
import "./ui/styles/tags.css";
import "./ui/styles/dialog.css";
import "./ui/styles/layout.css";
import "./ui/styles/stage.css";
import "./ui/styles/playback.css";
import { startAddressBar } from "./state/address.ts";
import { startSolving } from "./state/runs-store.ts";
import { startSavingWork } from "./state/saved-work.ts";
import { App } from "./ui/app/App.tsx";
import { startFileDrop } from "./ui/app/files.ts";
import { startPresenting } from "./ui/app/presenting.ts";
import { startShortcuts } from "./ui/app/shortcuts.ts";
import { startTheme } from "./ui/app/theme.ts";
import { Guard } from "./ui/common/Guard.tsx";
import { startOffline } from "./ui/offline/offline.ts";
import SolverWorker from "./worker/solver.worker.ts?worker";

startTheme();
startAddressBar();
startSolving(() => new SolverWorker());
startSavingWork();
startShortcuts();
startPresenting();
startFileDrop();
startOffline();

createRoot(document.body.appendChild(document.createElement("div"))).render(
  <StrictMode>
    <Guard what="The page">
      <App />
    </Guard>
  </StrictMode>,
);
