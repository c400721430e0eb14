import { type ReactElement, useEffect, useRef } from "react";
import { isEmpty, LESSON_LIMITS } from "../../../lessons/schema.ts";
import { draftItemIn, useMode } from "../../../state/mode-store.ts";
import { currentScene } from "../../../state/scene-store.ts";
import { currentView, openScene, setWriting } from "../../../state/workspace.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { DraftFoot } from "./DraftFoot.tsx";
import { revise, useDraft, watchDraft } from "./draft-store.ts";
import { ItemHead } from "./ItemHead.tsx";
import { ItemList } from "./ItemList.tsx";
import { itemsOfKind, nameOfItem, offerUnkeptEdits, plotOfItem, restoreDiscarded } from "./items.ts";
import { OtherDrafts } from "./OtherDrafts.tsx";
import { SlideEditor } from "./SlideEditor.tsx";
import { TaskEditor } from "./TaskEditor.tsx";
import "./author.css";

function close(): void {
  offerUnkeptEdits();
  setWriting(false);
}

/** Writing a lesson without code, beside the plot. */
export function AuthorPanel(): ReactElement {
  useEffect(watchDraft, []);
  const { draft, discarded } = useDraft();
  const item = useMode(draftItemIn);
  const plot = item && plotOfItem(draft, item);
  const { beats, tasks = [] } = draft;
  // An editor starts afresh for another item, also if a deletion has brought that to the same place.
  const key = item && `${item.index} of ${itemsOfKind(draft, item.kind).length}`;
  // Another tab has deleted the item, or the address came from another browser. Its problem stays on the plot.
  const orphaned = item !== null && plot === null;
  useEffect(() => {
    if (orphaned) openScene(currentScene(), currentView());
  }, [orphaned]);
  const panel = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  // On a phone the panel lies below the plot.
  useEffect(() => void panel.current?.firstElementChild?.scrollIntoView({ block: "nearest" }), []);
  const name = item && nameOfItem(item);
  useEffect(() => {
    if (name && body.current) body.current.scrollTop = 0;
  }, [name]);
  return (
    <aside ref={panel} className="author" aria-label="Lesson editor">
      <div className="stack author-head">
        <div className="row spread">
          <input
            className="spacer"
            aria-label="Lesson title"
            maxLength={LESSON_LIMITS.title}
            value={draft.title}
            onChange={({ target }) => revise(() => ({ title: target.value }))}
          />
          <IconButton icon="close" label="Close the lesson editor" onClick={close} />
        </div>
        <ItemList />
      </div>
      <div ref={body} className="stack author-body">
        {item && plot ? (
          <>
            <ItemHead item={item} {...plot} />
            {item.kind === "slide" ? (
              <SlideEditor key={key} beat={beats[item.index]} index={item.index} />
            ) : (
              <TaskEditor key={key} task={tasks[item.index]} index={item.index} />
            )}
          </>
        ) : (
          <p>
            Set up a problem, a moment and a view on the plot, and add them as a slide or as a homework task.
            {!isEmpty(draft) && " Choose a thumbnail to change it."}
          </p>
        )}
        <OtherDrafts open={!plot} />
        {discarded && (
          <TextButton onClick={() => restoreDiscarded(discarded)}>
            Bring back what was last deleted or replaced
          </TextButton>
        )}
      </div>
      <DraftFoot />
    </aside>
  );
}
