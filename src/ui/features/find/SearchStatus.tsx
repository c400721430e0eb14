import { type ReactElement, useEffect } from "react";
import { useScene } from "../../../state/scene-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { showZigzag, startSearch, useSearch } from "./search-store.ts";

/** A search, from its start to its outcome. Each new `request` begins another. */
export default function SearchStatus({ request }: { request: { keepObjective: boolean } }): ReactElement {
  const { progress, outcome, cancel } = useSearch();
  const compiled = useScene((state) => state.compiled);
  useEffect(() => startSearch(request.keepObjective), [request]);
  const { text, instead } = outcome?.about === compiled ? outcome : { text: "", instead: undefined };
  return (
    <div className="row search-status" aria-live="polite">
      {progress !== null && (
        <>
          <progress aria-label="Searching for a zigzag" value={progress} />
          <TextButton onClick={cancel}>Cancel</TextButton>
        </>
      )}
      {text && (
        <p className="hint">
          {text} {instead && `There is a zigzag with ${instead.change}.`}
          {instead && <TextButton onClick={() => showZigzag(instead.scene)}>Show that one</TextButton>}
        </p>
      )}
    </div>
  );
}
