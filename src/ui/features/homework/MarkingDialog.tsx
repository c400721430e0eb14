import { type ReactElement, useMemo, useState } from "react";
import { count } from "../../../draw/format.ts";
import type { RegisterRow } from "../../../homework/marking/register.ts";
import { stamped } from "../../../lessons/schema.ts";
import { encodePayload } from "../../../scene/link.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { requestTask } from "../../../state/workspace.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { pickFile } from "../../kit/controls/file-picker.ts";
import { ClassTable } from "./ClassTable.tsx";
import { signIn } from "./homework-store.ts";
import { clearMarking, markFiles, useMarking } from "./marking-store.ts";
import { classesOf } from "./marks-table.ts";
import { PasteField } from "./PasteField.tsx";
import { PracticeNote } from "./PracticeNote.tsx";
import { isFinished, record } from "./progress-store.ts";
import { StudentSheet } from "./StudentSheet.tsx";
import "./marking.css";

/** Takes the work into this browser. What is further on here stays. */
function carryOn({ handIn, marks }: RegisterRow): void {
  const { student, work } = handIn.handIn;
  handIn.tasks.forEach((task, i) => {
    const brought = work[i];
    if (!brought) return;
    const right = marks[i].result === "right";
    record(task, student, (here) =>
      isFinished(here) || (here.tries > brought.tries && !right)
        ? {}
        : { provedStop: undefined, ...brought, right, typed: typedFrom(brought.answer) },
    );
  });
  closeDialog();
  signIn(student);
  requestTask(encodePayload(stamped(handIn)), 0);
}

const typedFrom = (answer: unknown): string[] =>
  typeof answer === "string" || Array.isArray(answer) ? [answer].flat().map(String) : [];

function Intake(): ReactElement {
  const { rows, unmarked, systemFiles, waiting } = useMarking();
  const found = rows.length + unmarked.length;
  return (
    <div className="stack marking-intake">
      <p>
        <b>Drop the class’s files here</b>, or a folder or a zip of them. Every answer is checked again by a
        real run.
      </p>
      <div className="row wrapping">
        <Button onClick={pickFile}>Choose files</Button>
        <PasteField
          label="Hand-in links"
          placeholder="or paste their links"
          onTake={(links) => markFiles([new File([links], "Pasted text")])}
        />
        {found + systemFiles.length + waiting > 0 && (
          <Button onClick={clearMarking}>{waiting > 0 ? "Stop and clear" : "Clear"}</Button>
        )}
      </div>
      <p role="status" aria-label="Marking" aria-busy={waiting > 0}>
        {waiting > 0
          ? `Checking: ${waiting} to go…`
          : found > 0 && (
              <>
                <b>
                  {count(found, "submission")}: {rows.length} marked, {unmarked.length} not marked.
                </b>{" "}
                {rows.length > 0 && "The marks are not stored, so save the CSV."}
              </>
            )}
      </p>
    </div>
  );
}

function Unmarked(): ReactElement {
  const { unmarked, systemFiles } = useMarking();
  return (
    <>
      {unmarked.length > 0 && (
        <ul className="marking-doubt" aria-label="Not marked">
          {unmarked.map(({ name, fault }, place) => (
            <li key={place}>
              <b>{name}</b> is not marked. {fault}
            </li>
          ))}
        </ul>
      )}
      {systemFiles.length > 0 && (
        <details className="hint">
          <summary>Also found: {count(systemFiles.length, "file")} of the operating system’s own</summary>
          {systemFiles.join(", ")}
        </details>
      )}
    </>
  );
}

export default function MarkingDialog(): ReactElement {
  const rows = useMarking((state) => state.rows);
  const [picked, setPicked] = useState<string | null>(null);
  const classes = useMemo(() => classesOf(rows), [rows]);
  const row = rows.find(({ id }) => id === picked);
  return (
    <Dialog title="Mark homework" wide>
      {row ? (
        <StudentSheet row={row} onBack={() => setPicked(null)} />
      ) : (
        <>
          <Intake />
          <Unmarked />
          {classes.map((members) => (
            <ClassTable key={members[0].print} rows={members} onPick={setPicked} />
          ))}
          {rows.length === 1 && (
            <p>
              Is this your own work? <Button onClick={() => carryOn(rows[0])}>Carry on with it here</Button>
            </p>
          )}
          <PracticeNote />
        </>
      )}
    </Dialog>
  );
}
