import { type ReactElement, useState } from "react";
import { useScene } from "../../../state/scene-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Checkbox } from "../../kit/controls/fields.tsx";
import { onDemand } from "../../kit/controls/on-demand.tsx";
import "./find.css";

const SearchStatus = onDemand(() => import("./SearchStatus.tsx"), "The search");

export function FindZigzag(): ReactElement {
  const objective = useScene((state) => state.compiled.scene.objective);
  const isOwn = useScene((state) => state.ownObjective);
  // The user's own objective is replaced only if they have said so since they last changed it.
  const [choice, setChoice] = useState<{ objective: string; keep: boolean } | null>(null);
  const keepObjective = choice?.objective === objective ? choice.keep : isOwn;
  const [request, setRequest] = useState<{ keepObjective: boolean } | null>(null);
  return (
    <div className="row wrapping find">
      <Button onClick={() => setRequest({ keepObjective })}>Find a zigzag</Button>
      <Checkbox
        className={keepObjective ? "" : "reveal-on-hover"}
        checked={keepObjective}
        onChange={(keep) => setChoice({ objective, keep })}
      >
        Keep my objective
      </Checkbox>
      {request && <SearchStatus request={request} />}
    </div>
  );
}
