import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../../state/notice-store.ts";
import { Button } from "./Button.tsx";
import { Alert } from "./fields.tsx";

export interface ActionButtonProps {
  label: string;
  /** The signal aborts if the work is cancelled, or the button goes. */
  act(signal: AbortSignal, report: (share: number) => void): Promise<void>;
  /** The sentence before the cause of a failure. */
  failure: string;
  /** Names the progress bar, for work that reports its share and can be cancelled. */
  progressLabel?: string;
  disabled?: boolean;
  /** Its options, which give way to the progress bar. */
  children?: ReactNode;
}

/** A button for work that takes a while and may fail. It says so beside itself, since a dialog would cover a notice. */
export function ActionButton({
  label,
  act,
  failure,
  progressLabel,
  disabled,
  children,
}: ActionButtonProps): ReactElement {
  const [work, setWork] = useState<AbortController | null>(null);
  const [share, setShare] = useState(0);
  const [fault, setFault] = useState("");
  useEffect(() => () => work?.abort(), [work]);

  async function start(): Promise<void> {
    if (work) return;
    const controller = new AbortController();
    setWork(controller);
    setShare(0);
    setFault("");
    try {
      await act(controller.signal, setShare);
    } catch (error) {
      if (!controller.signal.aborted) setFault(`${failure} ${messageOf(error)}`);
    }
    setWork(null);
  }

  return (
    <>
      <Button disabled={disabled} aria-disabled={work !== null || undefined} onClick={start}>
        {label}
      </Button>
      {work && progressLabel ? (
        <>
          <progress aria-label={progressLabel} value={share} />
          <Button onClick={() => work.abort()}>Cancel</Button>
        </>
      ) : (
        children
      )}
      <Alert>{fault}</Alert>
    </>
  );
}
