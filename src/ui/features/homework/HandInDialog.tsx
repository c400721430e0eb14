import { type ReactElement, useState } from "react";
import { handInOf } from "../../../homework/hand-in.ts";
import { encodePayload } from "../../../scene/link.ts";
import { linkWith } from "../../../state/address.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { Button, PrimaryButton, TextButton } from "../../kit/controls/Button.tsx";
import { copyText } from "../../kit/controls/clipboard.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { download, fileStem } from "../../kit/controls/download.ts";
import { Alert } from "../../kit/controls/fields.tsx";
import { LinkField } from "../../kit/controls/LinkField.tsx";
import { type Sheet, signIn, useHomework } from "./homework-store.ts";
import { PracticeNote } from "./PracticeNote.tsx";
import { PrintButton } from "./PrintButton.tsx";
import { isFinished, useProgressOf } from "./progress-store.ts";

function HandingIn({ sheet, student }: { sheet: Sheet; student: string }): ReactElement {
  const work = useProgressOf(sheet.tasks, student);
  const [outcome, setOutcome] = useState<{ link?: string; fault?: string }>({});
  const handIn = () => handInOf(sheet, student, work, new Date());
  const open = work.flatMap((one, i) => (isFinished(one) ? [] : [i + 1]));

  function makeLink(): void {
    try {
      const link = linkWith({ lesson: encodePayload(handIn()), task: "1" });
      void copyText(link);
      setOutcome({ link });
    } catch (error) {
      setOutcome({ fault: messageOf(error) });
    }
  }

  const save = (): void =>
    download(
      `${fileStem(`${student} ${sheet.title}`)}.hand-in.json`,
      `${JSON.stringify(handIn())}\n`,
      "application/json",
    );

  return (
    <>
      <p className="hand-in-score">
        <b>{student}</b>: {work.filter((one) => one?.right).length} of {work.length} right.
        <TextButton
          onClick={() => {
            closeDialog();
            signIn(null);
          }}
        >
          Not you?
        </TextButton>
      </p>
      {open.length > 0 && (
        <p>
          Not finished: {open.length > 1 ? "tasks" : "task"} {open.join(", ")}. An answer counts once it has
          been checked.
        </p>
      )}
      <p>
        Nothing is sent from here. <b>Send the file or the link to your lecturer yourself.</b> Either holds
        your name, your answers, and your tries and hints. Keep a copy: it also carries your work to another
        device.
      </p>
      <div className="row wrapping">
        <PrimaryButton onClick={save}>Save the file</PrimaryButton>
        <Button onClick={makeLink}>Copy a link instead</Button>
        <PrintButton label="Print my tasks" lesson={sheet} student={student} />
      </div>
      {outcome.link && <LinkField label="Hand-in link" text={outcome.link} />}
      <Alert>{outcome.fault}</Alert>
      <PracticeNote />
    </>
  );
}

export default function HandInDialog(): ReactElement {
  const { sheet, student } = useHomework();
  return (
    <Dialog title="Hand in">
      {sheet && student !== null ? (
        <HandingIn sheet={sheet} student={student} />
      ) : (
        <p>No homework is open.</p>
      )}
    </Dialog>
  );
}
