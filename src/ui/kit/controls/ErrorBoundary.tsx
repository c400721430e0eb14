import { Component, type ReactNode } from "react";
import { closeDialog, useDialog } from "../../../state/dialog-store.ts";
import { isMissingCode, MISSING_CODE } from "../../../state/missing-code.ts";
import { fetchMissingCode, messageOf } from "../../../state/notice-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { Button } from "./Button.tsx";

interface ErrorBoundaryProps {
  /** Begins the sentence "… could not be shown". */
  what: string;
  children: ReactNode;
}

/** Keeps a view that throws, or fails to load, from taking the page and the scene with it. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { cause: string | null; missing: boolean }> {
  state = { cause: null, missing: false };
  stopWatching = (): void => {};
  retry = (): void => this.setState({ cause: null });

  static getDerivedStateFromError(error: unknown): { cause: string; missing: boolean } {
    return { cause: messageOf(error), missing: isMissingCode(error) };
  }

  componentDidMount(): void {
    this.stopWatching = useRuns.subscribe(() => this.state.cause !== null && this.retry());
  }

  componentWillUnmount(): void {
    this.stopWatching();
  }

  render(): ReactNode {
    const { cause, missing } = this.state;
    if (cause === null) return this.props.children;
    return (
      <div className="failure" role="alert">
        <p>
          {this.props.what} could not be shown{missing ? `. ${MISSING_CODE}` : ` (${cause}).`} Your problem is
          intact.
        </p>
        {/* A browser remembers that a script failed, so only a fresh page can fetch it. */}
        <Button onClick={missing ? fetchMissingCode : this.retry}>Try again</Button>{" "}
        {!missing && <Button onClick={() => location.reload()}>Reload</Button>}{" "}
        {useDialog.getState().open && <Button onClick={closeDialog}>Close</Button>}
      </div>
    );
  }
}
