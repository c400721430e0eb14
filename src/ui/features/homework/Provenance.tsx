import { type ReactElement, useRef, useState } from "react";
import { tasksPrint } from "../../../homework/hand-in.ts";
import { TASK_SETS } from "../../../homework/sets/index.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { wasAssignedHere } from "../../../state/set-homework.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { takeOriginal, useMarking } from "./marking-store.ts";
import { PasteField } from "./PasteField.tsx";

const SHIPPED_PRINTS = TASK_SETS.map(({ lesson }) => tasksPrint(lesson.tasks));

function Comparing({ print }: { print: string }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string | null>(null);
  async function compare(file: File): Promise<void> {
    try {
      setFault((await takeOriginal(file)) === print ? null : `These are not the tasks of ${file.name}.`);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <div className="marking-doubt">
      <div className="row wrapping">
        These may not be the tasks that you set.
        <Button onClick={() => picker.current?.click()}>Compare with your lesson’s file</Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void compare(target.files[0]);
            target.value = "";
          }}
        />
        <PasteField
          label="Your lesson’s link"
          placeholder="or paste its link"
          onTake={(text) => compare(new File([text], "the link that you pasted"))}
        />
      </div>
      {fault && <p role="alert">{fault}</p>}
    </div>
  );
}

/** A hand-in carries its own tasks, which a student could have made easier. */
export function Provenance({ print }: { print: string }): ReactElement {
  const file = useMarking((state) => state.originals[print]);
  if (file) return <p className="hint">These are the tasks of {file}.</p>;
  if (SHIPPED_PRINTS.includes(print)) return <p className="hint">These tasks come with Zigzag Lab.</p>;
  if (wasAssignedHere(print)) return <p className="hint">These tasks were set in this browser.</p>;
  return <Comparing print={print} />;
}
