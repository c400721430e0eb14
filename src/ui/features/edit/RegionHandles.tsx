import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { onScreen, type Viewport } from "../../../draw/viewport.ts";
import { subtract, type Vector } from "../../../geometry/vector.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import type { Scene } from "../../../scene/schema.ts";
import { moveCamera } from "../../../state/camera-store.ts";
import { useMayEdit } from "../../../state/mode-store.ts";
import { pointAt } from "../../../state/pointing-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { roleOf } from "../../kit/controls/control-role.ts";
import { Handle } from "../../kit/stage/Handle.tsx";
import { ACTIONS_ID } from "./EditBar.tsx";
import { type Grip, gripsOf, shapesRegion, sidesteps } from "./grips.ts";
import { attempt, fineSteps, gridSteps, keptInView, snapped, useTools } from "./tools.ts";
import { useReveal } from "./use-reveal.ts";
import "./handles.css";

const KEY_ACTIONS: Record<string, string> = { Delete: "Delete", Backspace: "Delete", Enter: "Add corner" };

/** The scene that handles are laid out for. It stands still in a drag, so that every move is an edit of the same scene. */
function useSteadyScene(): CompiledScene {
  const steady = useRef<CompiledScene | null>(null);
  return useScene((state) => {
    const dragging = state.gestureFrom !== null && roleOf(document.activeElement) === "handle";
    if (!dragging || !steady.current) steady.current = state.compiled;
    return steady.current;
  });
}

/** The handles of the start, the corners, the walls and the objective's own points. */
export default function RegionHandles({
  viewport,
  primary,
}: {
  viewport: Viewport;
  primary: boolean;
}): ReactElement | null {
  const compiled = useSteadyScene();
  const gesture = useScene((state) => state.gestureFrom);
  const selected = useTools((state) => state.selected);
  const step = Math.min(...fineSteps(viewport));
  const snaps = useTools((state) => state.grid);
  const grid = snaps && viewport.stretch === 1 ? gridSteps(viewport)[0] : undefined;
  const [drag, setDrag] = useState<{ gesture: Scene | null; key: string; at: Vector } | null>(null);
  const [active, setActive] = useState(false);
  const [start, walls, objective] = [useMayEdit("start"), useMayEdit("walls"), useMayEdit("objective")];
  const grips = useMemo(
    () =>
      compiled.dimension === 2
        ? gripsOf({ compiled, viewport, step, grid }, selected).filter(({ kind }) =>
            kind === "start" ? start : kind === "site" ? objective : walls,
          )
        : [],
    [compiled, viewport, step, grid, selected, start, walls, objective],
  );
  const asides = useMemo(() => sidesteps(grips, viewport), [grips, viewport]);
  if (drag && !gesture) setDrag(null);
  const dragged = gesture && drag?.gesture === gesture ? drag : null;
  // During an edit, only the handle that makes it is out.
  const busy = gesture !== null && (dragged !== null || !active);
  const chosen = grips.find((grip) => grip.key === selected);

  const layer = useRef<HTMLFieldSetElement>(null);
  const editing = useTools((state) => state.editing);
  const bar = document.getElementById(ACTIONS_ID);
  useReveal(layer);

  function move(grip: Grip, to: Vector, by: "pointer" | "keyboard"): void {
    const toGrid = snaps && shapesRegion(grip.kind);
    const { scene, at, stopped } = grip.move(viewport.stretch === 1 ? to : snapped(to, viewport, toGrid), by);
    if (attempt(() => scene, stopped ? "Stopped here: the region must stay convex." : "")) {
      setDrag({ gesture: useScene.getState().gestureFrom, key: grip.key, at });
      if (by === "keyboard" && !onScreen(viewport, viewport.toScreen(at)))
        moveCamera(1, subtract(at, keptInView(at, viewport)), viewport.subject);
    }
  }

  function act(grip: Grip | undefined, name: string): void {
    const action = grip?.actions[name];
    if (action && attempt(action) && name === "Delete") useTools.setState({ selected: null });
  }

  function actByKey(event: KeyboardEvent): void {
    if (event.key === "Escape") useTools.setState({ selected: null, remark: "" });
    if (roleOf(event.target) === "handle") act(chosen, KEY_ACTIONS[event.key]);
  }

  return (
    <fieldset
      ref={layer}
      className="grips"
      data-editing={editing}
      aria-label="Edit the problem"
      aria-hidden={!primary || undefined}
      onKeyDown={actByKey}
      onFocus={() => setActive(true)}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget) || bar?.contains(relatedTarget)) return;
        pointAt(null);
        setActive(false);
        useTools.setState({ selected: null, remark: "" });
      }}
    >
      {grips.map(
        (grip, i) =>
          (!busy || grip.key === dragged?.key) && (
            <Handle
              key={grip.key}
              label={grip.label}
              className={`grip-${grip.kind}`}
              at={dragged?.key === grip.key ? dragged.at : grip.at}
              aside={asides[i]}
              strides={snaps && shapesRegion(grip.kind) ? gridSteps(viewport) : undefined}
              viewport={viewport}
              duplicate={!primary}
              onMove={(to, by) => move(grip, to, by)}
              onFocus={() => {
                useTools.setState({ selected: grip.key, shaping: shapesRegion(grip.kind), remark: "" });
                if (grip.kind === "site") pointAt(grip.target ?? null);
              }}
              onDoubleClick={() => act(grip, grip.kind === "corner" ? "Delete" : "Add corner")}
              onPointerEnter={() => pointAt(grip.target ?? null)}
              onPointerLeave={() => pointAt(null)}
            />
          ),
      )}
      {active &&
        chosen &&
        !dragged &&
        bar &&
        createPortal(
          Object.keys(chosen.actions).map((name) => (
            <Button
              key={name}
              onPointerDown={(event) => event.preventDefault()}
              onClick={() => act(chosen, name)}
            >
              {name}
            </Button>
          )),
          bar,
        )}
    </fieldset>
  );
}
