import { type ReactElement, useState } from "react";
import { isEmpty, parseLesson } from "../../../lessons/schema.ts";
import { encodePayload } from "../../../scene/link.ts";
import { linkWith } from "../../../state/address.ts";
import { openDialog } from "../../../state/dialog-store.ts";
import { draftItemIn, useMode } from "../../../state/mode-store.ts";
import { reporting } from "../../../state/notice-store.ts";
import { requestSlide, requestTask } from "../../../state/workspace.ts";
import { Button, PrimaryButton } from "../../kit/controls/Button.tsx";
import { copyText } from "../../kit/controls/clipboard.ts";
import { download, fileStem } from "../../kit/controls/download.ts";
import { LinkField } from "../../kit/controls/LinkField.tsx";
import { forgetUnread, isOnlyCopy, noteTaken, useDraft } from "./draft-store.ts";

const saveJson = (name: string, json: unknown): void =>
  download(`${fileStem(name)}.lesson.json`, `${JSON.stringify(json, null, 2)}\n`, "application/json");

/** How safe the draft is. */
function StorageStatus(): ReactElement {
  const { stored, persistent, unread } = useDraft();
  const onlyCopy = useDraft(isOnlyCopy);
  function rescue(): void {
    saveJson("unread draft", unread);
    forgetUnread();
  }
  return (
    <>
      {onlyCopy && !stored && (
        <p role="alert">This browser’s storage is blocked or full. Save the lesson to keep it.</p>
      )}
      {onlyCopy && stored && (
        <p className="hint">
          <b>Your only copy is in this browser.</b>{" "}
          {persistent ? "It goes if the site’s data is cleared." : "Safari clears it after seven days away."}
        </p>
      )}
      {unread !== null && (
        <p>
          This browser holds a draft that this version cannot read.{" "}
          <Button onClick={rescue}>Save it as a file</Button>
        </p>
      )}
    </>
  );
}

/** Trying the draft, and taking it out of the browser. */
export function DraftFoot(): ReactElement {
  const draft = useDraft((state) => state.draft);
  const [linked, setLinked] = useState<{ draft: object; link: string } | null>(null);
  const slideless = draft.beats.length === 0;
  function preview(): void {
    const source = encodePayload(parseLesson(draft));
    const { kind, index } = draftItemIn(useMode.getState()) ?? {
      kind: slideless ? "task" : "slide",
      index: 0,
    };
    if (kind === "task") requestTask(source, index);
    else requestSlide({ source, slide: index });
  }
  function makeLink(): void {
    const link = linkWith({ lesson: encodePayload(draft), ...(slideless && { task: "1" }) });
    void copyText(link);
    noteTaken(draft);
    setLinked({ draft, link });
  }
  function save(): void {
    saveJson(draft.title, draft);
    noteTaken(draft);
  }
  return (
    <div className="stack author-foot">
      {!isEmpty(draft) && (
        <div className="row spread">
          <Button onClick={() => reporting("The lesson cannot be shown.", preview)}>Preview</Button>
          <Button onClick={() => openDialog("print")}>Print</Button>
          <Button onClick={save}>Save lesson</Button>
          <PrimaryButton onClick={() => reporting("No link was made.", makeLink)}>Make a link</PrimaryButton>
        </div>
      )}
      {linked?.draft === draft && <LinkField label="Lesson link" text={linked.link} />}
      <StorageStatus />
    </div>
  );
}
