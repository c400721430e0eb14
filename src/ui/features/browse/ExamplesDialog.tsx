import { type ReactElement, useState } from "react";
import { formatNumber } from "../../../draw/format.ts";
import { FAMILY_EXAMPLES } from "../../../scene/families/examples.ts";
import type { Example } from "../../../scene/gallery/example.ts";
import { PUBLISHED } from "../../../scene/gallery/published.ts";
import { RIVALRIES } from "../../../scene/gallery/rivalries.ts";
import { TEACHING } from "../../../scene/gallery/teaching.ts";
import { TEXTBOOK_EXAMPLES } from "../../../scene/gallery/textbook.ts";
import { WORKSHOP } from "../../../scene/gallery/workshop.ts";
import { parseRun } from "../../../scene/run-id.ts";
import { viewOf } from "../../../scene/view-state.ts";
import { METHODS } from "../../../solver/catalogue.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { prepareScene } from "../../../state/large-scene.ts";
import { notify, notifyProblem } from "../../../state/notice-store.ts";
import { forgetWork, type SavedWork, savedWork } from "../../../state/saved-work.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { openScene } from "../../../state/workspace.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Checkbox } from "../../kit/controls/fields.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { Objectives } from "./Objectives.tsx";
import { Card, FAMILY_SHELF, PUBLISHED_SHELF, Shelf } from "./Shelf.tsx";

const RECENT_WORKS = 5;

function exampleCard({ id, scene, methods, panel }: Example, caption?: string): ReactElement {
  function pick(): void {
    openScene(scene, { ...viewOf(methods), panel: panel ?? useView.getState().panel });
    closeDialog();
  }
  return (
    <Card
      key={id}
      title={scene.title ?? id}
      caption={caption}
      scene={scene}
      methods={methods}
      onPick={pick}
    />
  );
}

const plain = (example: Example): ReactElement => exampleCard(example);
const withMethods = (example: Example): ReactElement =>
  exampleCard(example, example.methods.map((id) => METHODS[parseRun(id).method].title).join(" · "));

function OwnScenes(): ReactElement | null {
  const [works, setWorks] = useState(savedWork);
  const [all, setAll] = useState(false);
  async function pick(work: SavedWork): Promise<void> {
    closeDialog();
    try {
      if (await prepareScene(work.scene)) openScene(work.scene, work.view);
    } catch (error) {
      notifyProblem("This problem cannot be opened.", error);
    }
  }
  function forget(work: SavedWork): void {
    const restore = forgetWork(work);
    setWorks(works.filter((other) => other !== work));
    notify(`Removed “${work.scene.title ?? "Untitled"}” from this browser.`, {
      action: { label: "Put it back", run: restore },
    });
  }
  if (works.length === 0) return null;
  return (
    <Shelf
      title="Your problems, kept in this browser"
      hint="This may be your only copy, and Safari clears it after seven days away. Save a file or a link."
    >
      {works.slice(0, all ? undefined : RECENT_WORKS).map((work) => {
        const title = `${work.scene.title ?? "Untitled"}, ${new Date(work.savedAt).toLocaleString([], { dateStyle: "short", timeStyle: "short" })}`;
        return (
          <div key={work.key} className="own-scene">
            <Card title={title} caption={work.scene.objective} scene={work.scene} onPick={() => pick(work)} />
            <IconButton
              icon="trash"
              label={`Remove ${title}`}
              className="outlined"
              onClick={() => forget(work)}
            />
          </div>
        );
      })}
      {!all && works.length > RECENT_WORKS && (
        <Button onClick={() => setAll(true)}>Show all {works.length}</Button>
      )}
    </Shelf>
  );
}

function WholeProblems(): ReactElement {
  return (
    <>
      <OwnScenes />
      <Shelf title="Zigzagging, jamming and rival methods">
        {[...TEACHING, ...RIVALRIES].map(withMethods)}
      </Shelf>
      <Shelf title="Textbook exercises, worked by hand">{TEXTBOOK_EXAMPLES.map(withMethods)}</Shelf>
      <Shelf title="Panier’s rule, with one part taken out">{WORKSHOP.map(plain)}</Shelf>
      <Shelf title={FAMILY_SHELF}>{FAMILY_EXAMPLES.map(plain)}</Shelf>
      <Shelf title={PUBLISHED_SHELF}>
        {PUBLISHED.map((example) => exampleCard(example, `f* = ${formatNumber(example.optimum, 4)}`))}
      </Shelf>
    </>
  );
}

/** An example is opened whole, or lends its objective to the open problem. */
export default function ExamplesDialog({ forOwnRegion = false }: { forOwnRegion?: boolean }): ReactElement {
  const [keepsRegion, setKeepsRegion] = useState(forOwnRegion);
  const planar = useScene((state) => state.compiled.dimension === 2);
  return (
    <Dialog title="Examples" wide>
      {(planar || forOwnRegion) && (
        <Checkbox checked={keepsRegion} onChange={setKeepsRegion}>
          Keep my feasible region, and take only an objective
        </Checkbox>
      )}
      {keepsRegion ? <Objectives /> : <WholeProblems />}
    </Dialog>
  );
}
