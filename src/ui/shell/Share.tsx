import { type ReactElement, useState } from "react";
import { LinkPanel } from "../features/share/LinkPanel.tsx";
import { Button } from "../kit/controls/Button.tsx";
import { Dialog } from "../kit/controls/Dialog.tsx";
import { Segmented } from "../kit/controls/fields.tsx";
import { onDemand } from "../kit/controls/on-demand.tsx";
import { saveSceneFile } from "./files.ts";
import { PrintPanel } from "./PrintPanel.tsx";

const Export = onDemand(() => import("../features/export/ExportDialog.tsx"));

const Link = (): ReactElement => (
  <LinkPanel>
    <p>
      <Button onClick={saveSceneFile}>Save problem file</Button>
    </p>
  </LinkPanel>
);

const PANELS = { Link, Export, Print: PrintPanel };
const WAYS = (["Link", "Export", "Print"] as const).map((way) => [way, way] as const);

/** Every way of taking something out of the app. */
export default function ShareDialog({ first = "Link" }: { first?: keyof typeof PANELS }): ReactElement {
  const [way, setWay] = useState(first);
  const tabs = <Segmented aria-label="How to share" value={way} options={WAYS} onChange={setWay} />;
  const Panel = PANELS[way];
  return (
    <Dialog title="Share" wide tabs={tabs}>
      <Panel />
    </Dialog>
  );
}
