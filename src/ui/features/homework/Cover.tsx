import { type ReactElement, useState } from "react";
import { count } from "../../../draw/format.ts";
import { NAME_LIMIT } from "../../../homework/hand-in.ts";
import { lastName, type Sheet, signIn } from "./homework-store.ts";
import { PracticeNote } from "./PracticeNote.tsx";

export function Cover({ sheet: { title, tasks } }: { sheet: Sheet }): ReactElement {
  const [name, setName] = useState(lastName);
  const varies = tasks.some(({ vary }) => vary?.length);
  return (
    <main className="homework-cover">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn(name.trim());
        }}
      >
        <h2>{title}</h2>
        <p>
          This homework has {count(tasks.length, "task")}. Each answer is checked at once, and you may try
          again.
        </p>
        <p>
          <b>Your tries and hints are recorded.</b> When you hand in, your lecturer sees how many tries each
          task took, whether you saw its hint, and whether you gave up. Until then, your work stays in this
          browser.
        </p>
        <label className="stack">
          <b>Your name or student number</b>
          <input
            required
            pattern=".*\S.*"
            autoComplete="name"
            maxLength={NAME_LIMIT}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        {varies && (
          <p className="hint">
            The numbers in your tasks are chosen from your name, so write it the same way each time.
          </p>
        )}
        <button type="submit" className="primary">
          Start
        </button>
        <PracticeNote />
      </form>
    </main>
  );
}
