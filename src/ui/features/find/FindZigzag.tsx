import type { ReactElement } from "react";
import { useState } from "react";
import { useScene } from "../../../state/scene-store.ts";
import { ErrorBoundary } from "../../kit/controls/ErrorBoundary.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import "./find.css";

const SearchStatus = onDemand(() => import("./SearchStatus.tsx"));

export function FindZigzag(): ReactElement {
  const objective = useScene((state) => state.compiled.scene.objective);
  const isOwn = useScene((state) => state.ownObjective);
  // The user's own objective is replaced only if they have said so since they last changed it.
  const [choice, setChoice] = useState<{ objective: string; keep: boolean } | null>(null);
  const keepObjective = choice?.objective === objective ? choice.keep : isOwn;
  const [request, setRequest] = useState<{ keepObjective: boolean } | null>(null);
  return (
    <div className="find">
      <button type="button" className="outlined" onClick={() => setRequest({ keepObjective })}>
        Find a zigzag
      </button>
      <label className={keepObjective ? "check" : "check reveal-on-hover"}>
        <input
          type="checkbox"
          checked={keepObjective}
          onChange={() => setChoice({ objective, keep: !keepObjective })}
        />
        Keep my objective
      </label>
      {request && (
        <ErrorBoundary what="The search">
          <SearchStatus request={request} />
        </ErrorBoundary>
      )}
    </div>
  );
}
