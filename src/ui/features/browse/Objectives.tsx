import { type ReactElement, useState } from "react";
import { FAMILIES } from "../../../scene/families/families.ts";
import { PUBLISHED } from "../../../scene/gallery/published.ts";
import { withObjective } from "../../../scene/names.ts";
import type { Scene } from "../../../scene/schema.ts";
import { withPlacedFamily, withSuggestedStart } from "../../../scene/staging.ts";
import { BEGINNING } from "../../../scene/view-state.ts";
import { releaseCamera } from "../../../state/camera-store.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import { currentScene, editScene } from "../../../state/scene-store.ts";

import { Card, FAMILY_SHELF, PUBLISHED_SHELF, Shelf } from "./Shelf.tsx";

interface Choice {
  title: string;
  scene: Scene;
}

/** The open scene with each of the gallery's objectives. */
function choices(): { families: Choice[]; published: Choice[] } {
  const { family: _family, note: _note, ...plain } = currentScene();
  return {
    families: FAMILIES.map((family) => ({
      title: family.title,
      scene: withPlacedFamily({ ...plain, note: family.note }, family),
    })),
    published: PUBLISHED.map(({ id, scene: { title, objective } }) => ({
      title: title ?? id,
      scene: withSuggestedStart(withObjective(plain, objective)),
    })),
  };
}

function choiceCard({ title, scene }: Choice): ReactElement {
  function pick(): void {
    closeDialog();
    reporting(`${title} does not suit this problem.`, () => {
      editScene(scene);
      seek(BEGINNING);
      releaseCamera("drag");
    });
  }
  return <Card key={title} title={title} scene={scene} onPick={pick} />;
}

/** The examples' objectives, each on the open problem's region. */
export function Objectives(): ReactElement {
  const [{ families, published }] = useState(choices);
  return (
    <>
      <Shelf title={FAMILY_SHELF}>{families.map(choiceCard)}</Shelf>
      <Shelf title={PUBLISHED_SHELF}>{published.map(choiceCard)}</Shelf>
    </>
  );
}
