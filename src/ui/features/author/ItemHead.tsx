import type { ReactElement } from "react";
import type { Scene } from "../../../scene/schema.ts";
import type { ViewState } from "../../../scene/view-state.ts";
import { useCamera } from "../../../state/camera-store.ts";
import type { DraftItem } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { useView } from "../../../state/view-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { useSlideOverlay } from "../../kit/slide/slide-overlay.ts";
import { useDifferences } from "../../kit/slide/use-differences.ts";
import { useDraft } from "./draft-store.ts";
import { deleteItem, itemsOfKind, moveItem, nameOfItem, recaptureItem, showItem } from "./items.ts";

interface ItemHeadProps {
  item: DraftItem;
  /** What the item holds. */
  scene: Scene;
  view: ViewState;
}

/** Looking around changes no slide, so what the plot shows is kept only when the author says so. */
function UnkeptChanges({ item, scene, view }: ItemHeadProps): ReactElement {
  const differs = useDifferences(scene, view);
  const otherPanel = useView((state) => state.panel !== view.panel);
  const held = useCamera((state) => state.held?.by);
  const framed = Boolean(useSlideOverlay()?.camera);
  const zoom = item.kind === "slide" && (held === "user" || (held === "fit" && framed));
  const changed = Object.entries({ ...differs, view: differs.view || otherPanel, zoom }).find(
    ([, is]) => is,
  )?.[0];
  if (!changed) return <p className="row wrapping draft-changes hint">The plot shows this {item.kind}.</p>;
  return (
    <p className="row wrapping draft-changes" data-changed>
      <span>You changed the {changed}.</span>
      <TextButton onClick={() => reporting("The plot was not kept.", () => recaptureItem(item))}>
        Keep in {nameOfItem(item)}
      </TextButton>
      <TextButton onClick={() => showItem(item)}>Revert</TextButton>
    </p>
  );
}

/** What can be done with the chosen slide or task as a whole. */
export function ItemHead(props: ItemHeadProps): ReactElement {
  const { item } = props;
  const count = useDraft(({ draft }) => itemsOfKind(draft, item.kind).length);
  const name = nameOfItem(item);
  return (
    <div className="draft-item-head">
      <div className="row spread">
        <h2 className="draft-name spacer">{name}</h2>
        <IconButton
          icon="back"
          label={`Move ${name} earlier`}
          disabled={item.index === 0}
          onClick={() => moveItem(item, item.index - 1)}
        />
        <IconButton
          icon="forward"
          label={`Move ${name} later`}
          disabled={item.index === count - 1}
          onClick={() => moveItem(item, item.index + 1)}
        />
        <IconButton icon="trash" label={`Delete ${name}`} onClick={() => deleteItem(item)} />
      </div>
      <UnkeptChanges {...props} />
    </div>
  );
}
