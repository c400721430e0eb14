import {
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useRef,
} from "react";
import { onScreen, roundStep, type Viewport } from "../../../draw/viewport.ts";
import { add, addScaled, subtract, type Vector } from "../../../geometry/vector.ts";
import { holdCamera } from "../../../state/camera-store.ts";
import { endMotion, noteMotion } from "../../../state/pace.ts";
import { beginGesture, endGesture } from "../../../state/scene-store.ts";
import { withRole } from "../controls/control-role.ts";
import { useMagnification } from "../picture/use-size.ts";
import { takesTouch } from "./use-gestures.ts";
import "./stage.css";

const ARROW_DIRECTIONS: Record<string, Vector | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The way that an arrow key points. With Alt or Cmd it is the browser's Back or Forward. */
export const arrowOf = ({ key, altKey, metaKey }: KeyboardEvent): Vector | undefined =>
  altKey || metaKey ? undefined : ARROW_DIRECTIONS[key];

interface HandleProps
  extends Pick<
    ComponentProps<"button">,
    "onFocus" | "onBlur" | "onDoubleClick" | "onClick" | "onPointerEnter" | "onPointerLeave"
  > {
  label: string;
  at: Vector;
  viewport: Viewport;
  className?: string;
  /** A stage that repeats another's handles keeps them out of the keyboard's and screen reader's way. */
  duplicate?: boolean;
  /** Pixels by which its target stands aside from its dot, to clear a neighbour. */
  aside?: Vector;
  /** How far an arrow key moves it along each axis, if not a few pixels. */
  strides?: Vector;
  onMove(to: Vector, by: "pointer" | "keyboard"): void;
}

/** A point of the plane that moves by mouse, touch and arrow keys. A drag, or a held key, is one undo step. */
export function Handle({
  label,
  at,
  viewport,
  className = "",
  duplicate,
  aside = [0, 0],
  strides,
  onMove,
  ...events
}: HandleProps): ReactElement | null {
  /** From the pointer, on the page, to the point in the picture. Measuring that at each move would force a layout. */
  const grip = useRef<Vector | null>(null);
  const magnification = useMagnification();
  const pixel = viewport.toScreen(at);
  if (!grip.current && !onScreen(viewport, pixel)) return null;

  const pointer = ({ pageX, pageY }: PointerEvent): Vector => [pageX / magnification, pageY / magnification];

  function grab(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0 || (event.pointerType === "touch" && !takesTouch(event.currentTarget))) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    // Safari does not focus a button that is clicked.
    event.currentTarget.focus({ preventScroll: true });
    grip.current = subtract(pixel, pointer(event));
    holdCamera("drag", viewport.subject);
    beginGesture();
  }

  function follow(event: PointerEvent): void {
    if (!grip.current) return;
    const to = viewport.toWorld(add(pointer(event), grip.current));
    noteMotion(() => onMove(to, "pointer"));
  }

  function release(): void {
    endMotion();
    grip.current = null;
    endGesture();
  }

  function nudge(event: KeyboardEvent): void {
    const direction = arrowOf(event);
    if (!direction) return;
    event.preventDefault();
    holdCamera("drag", viewport.subject);
    if (!event.repeat) beginGesture();
    const axis = direction[0] === 0 ? 1 : 0;
    const stride = strides?.[axis] ?? roundStep(viewport, 4, axis);
    onMove(addScaled(at, stride * (event.shiftKey ? 5 : 1), direction), "keyboard");
  }

  return (
    <button
      type="button"
      data-grab
      {...withRole("handle")}
      className={`handle ${className}`}
      style={
        {
          transform: `translate(${pixel[0] * magnification}px, ${pixel[1] * magnification}px)`,
          "--dx": `${aside[0]}px`,
          "--dy": `${aside[1]}px`,
        } as CSSProperties
      }
      {...events}
      aria-label={label}
      aria-hidden={duplicate || undefined}
      tabIndex={duplicate ? -1 : 0}
      title={label}
      onPointerDown={grab}
      onPointerMove={follow}
      onLostPointerCapture={release}
      onKeyDown={nudge}
      onKeyUp={(event) => ARROW_DIRECTIONS[event.key] && endGesture()}
    />
  );
}
