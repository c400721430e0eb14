import { type ReactElement, useEffect, useId, useMemo, useRef, useState } from "react";
import { isJson } from "../../../reader/file.ts";
import { type Correction, corrected, LineError } from "../../../reader/problem/draft.ts";
import { plainLines } from "../../../reader/problem/problem.ts";
import { type Revision, reviseProblem, writeProblem } from "../../../reader/problem/revise.ts";
import { isBlank } from "../../../scene/blank.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { askToLeaveTask } from "../../../state/workspace.ts";
import { Button, PrimaryButton } from "../../kit/controls/Button.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { isLong } from "./long-text.ts";
import { Corrections, ReadingView } from "./ReadingView.tsx";
import { applyProblem, readText, takeProblem, type Unread, useUnread } from "./writing.ts";
import "./problem-dialog.css";

const EXAMPLE =
  "maximise 30 coats + 20 hats\nsubject to\n  2 coats + hats <= 10\n  coats + hats <= 8\n  coats, hats >= 0";

/** The text is read once the typing pauses for this long. */
const PAUSE_MILLISECONDS = 250;

type Outcome = { read?: Revision; error?: unknown };

function presentText(): string {
  const { scene, reading } = useScene.getState().compiled;
  return isBlank(scene) ? "" : writeProblem(scene, reading.maximises);
}

/** A long text is not read while it is typed, so it has an outcome only once it has been used. */
function outcomeOf({ text, fileName, isPasted, read, error }: Unread): Outcome {
  if (isLong(text) || !text.trim())
    return { read: read && { ...read, text: plainLines(text), isEdit: false }, error };
  try {
    if (!isPasted && !isJson(text))
      return { read: reviseProblem(useScene.getState().compiled, plainLines(text)) };
    return { read: { ...readText(text, fileName), text: plainLines(text), isEdit: false } };
  } catch (fault) {
    return { error: fault };
  }
}

function use(unread: Unread): void {
  if (askToLeaveTask(() => use(unread))) return;
  const { read, error } = outcomeOf(unread);
  if (read) applyProblem(read.scene, read.summary, read.isEdit);
  else if (isLong(unread.text) || !error) void takeProblem(unread.text, unread.fileName);
  else useUnread.setState({ unread: { ...unread, error } });
}

/** The whole problem as text, beside how it is understood. */
export default function ProblemDialog(): ReactElement {
  const [present] = useState<Unread>(() => ({ text: presentText() }));
  const draft = useUnread((state) => state.unread) ?? present;
  const [paused, setPaused] = useState(draft);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(draft), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [draft]);
  const shown = draft.error ? draft : paused;
  const { read, error } = useMemo(() => outcomeOf(shown), [shown]);
  const box = useRef<HTMLTextAreaElement>(null);
  const faultId = useId();
  useEffect(() => {
    const area = box.current;
    area?.focus();
    if (!area || !(draft.error instanceof LineError)) return;
    const { line } = draft.error;
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, one) => length + one.length + 1, 0);
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = ((line - 4) * area.scrollHeight) / lines.length;
  }, [draft.error]);

  function write(text: string): Unread {
    const unread = { text, fileName: draft.fileName, isPasted: draft.isPasted };
    useUnread.setState({ unread });
    return unread;
  }
  function correct(correction: Correction): void {
    // Its places are in the text that was read, which typing may have overtaken.
    if (shown.text === draft.text)
      setPaused(write(corrected(read?.text ?? plainLines(shown.text), correction)));
    box.current?.focus();
  }
  const submit = (): void => (draft.text === present.text && draft.text ? closeDialog() : use(draft));
  return (
    <Dialog title="The problem as text" wide>
      <div className="problem-editor">
        <div>
          <textarea
            ref={box}
            rows={12}
            aria-label="Whole problem"
            aria-invalid={error !== undefined}
            aria-describedby={error ? faultId : undefined}
            placeholder={EXAMPLE}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            value={draft.text}
            onChange={({ target }) => write(target.value)}
            onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit()}
          />
          <p className="hint">
            Type or paste plain text, TeX or an LP file, with your own names for the variables. A line such as
            k = 2 or A = [1 2; 3 4] before the objective is a definition.
          </p>
        </div>
        <section aria-label="How the text is read">
          {read && <ReadingView read={read} onCorrect={correct} />}
          {error !== undefined && (
            <div id={faultId} role={draft.error ? "alert" : undefined}>
              <p className="fault">
                {error instanceof LineError && (
                  <code>
                    {shown.text
                      .split(/\r\n?|\n/)
                      [error.line - 1]?.trim()
                      .slice(0, 90)}
                  </code>
                )}
                {messageOf(error)} {draft.error !== undefined && "Nothing has changed."}
              </p>
              {error instanceof LineError && (
                <Corrections corrections={error.corrections} onCorrect={correct} />
              )}
            </div>
          )}
          {!read && !error && (
            <p className="hint">
              {shown.text.trim()
                ? "A text as long as this is read when you use it."
                : "The problem will appear here as it is understood."}
            </p>
          )}
        </section>
      </div>
      <div className="row wrapping problem-actions">
        <PrimaryButton onClick={submit}>Use this problem</PrimaryButton>
        {draft !== present && (
          <Button onClick={() => useUnread.setState({ unread: null })}>Show the present problem</Button>
        )}
      </div>
    </Dialog>
  );
}
