import { memo, type PointerEvent, type ReactElement, useCallback, useMemo, useRef } from "react";
import { TIMELINE_INSET, timelineAxis, timelineLanes } from "../../../draw/timeline.ts";
import { hidesFuture, useMode } from "../../../state/mode-store.ts";
import { endMotion } from "../../../state/pace.ts";
import { scrubTo, selectTick, usePlayhead } from "../../../state/playhead-store.ts";
import { playheadAt } from "../../../state/timeline.ts";
import { withRole } from "../../kit/controls/control-role.ts";
import { LowPriority } from "../../kit/controls/LowPriority.tsx";
import { useSliderDrag } from "../../kit/controls/use-slide.ts";
import { Picture } from "../../kit/picture/Picture.tsx";
import { useMagnification, useSize } from "../../kit/picture/use-size.ts";
import { TimelineKey } from "./TimelineKey.tsx";

const Counter = memo(function Counter(): ReactElement {
  const iteration = usePlayhead((state) => playheadAt(state.timeline, selectTick(state)).iteration);
  const last = usePlayhead((state) => state.timeline.starts.length - 1);
  return (
    <span className="counter" style={{ minWidth: `${String(last).length + 8}ch` }}>
      Iteration {iteration}
    </span>
  );
});

export function TimelineSlider(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const pressed = useRef(false);
  const { isInDoubt, handlers } = useSliderDrag();
  const size = useSize(frame);
  const magnification = useMagnification();
  const timeline = usePlayhead((state) => state.timeline);
  const tick = usePlayhead(selectTick);
  const futureHidden = useMode(hidesFuture);
  const axis = useMemo(() => timelineAxis(timeline.runs, timeline), [timeline]);
  const draw = useCallback(
    () => ({ marks: size ? timelineLanes(futureHidden ? [] : timeline.runs, timeline, size) : [] }),
    [timeline, size, futureHidden],
  );
  const { iteration, phase } = playheadAt(timeline, tick);
  const last = timeline.starts.length - 1;
  const inset = size ? TIMELINE_INSET / size.width : 0;

  // The native slider serves the keyboard and screen readers. It is linear, so a pointer goes by the axis instead.
  function scrub(event: PointerEvent<HTMLElement>): void {
    if (!pressed.current || isInDoubt()) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const share = ((event.clientX - left) / width - inset) / (1 - 2 * inset);
    scrubTo(Math.round(axis.valueAt(Math.max(0, share))));
  }
  function press(event: PointerEvent<HTMLElement>): void {
    pressed.current = event.button === 0;
    event.currentTarget.setPointerCapture(event.pointerId);
    frame.current?.querySelector("input")?.focus({ preventScroll: true });
    scrub(event);
  }

  return (
    <>
      <div className="timeline-column">
        <div
          ref={frame}
          className="timeline dims-when-stale"
          {...handlers}
          onPointerDown={press}
          onPointerMove={scrub}
          onPointerUp={scrub}
          onLostPointerCapture={() => {
            pressed.current = false;
            endMotion();
          }}
        >
          {size && <Picture name="Steps" description="" kind="ornament" size={size} draw={draw} />}
          <input
            type="range"
            aria-label="Timeline"
            {...withRole("timeline")}
            aria-valuetext={`Iteration ${iteration} of ${last}, event ${phase + 1}`}
            min={0}
            max={timeline.lastTick}
            value={tick}
            onChange={(event) => pressed.current || isInDoubt() || scrubTo(event.target.valueAsNumber)}
          />
          <i
            style={{
              translate: `${(size?.width ?? 0) * magnification * (inset + (1 - 2 * inset) * axis.shareOf(tick))}px`,
            }}
          />
        </div>
        <LowPriority>
          <TimelineKey />
        </LowPriority>
      </div>
      <LowPriority>
        <Counter />
      </LowPriority>
    </>
  );
}
