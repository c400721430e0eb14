import type { ReactElement } from "react";
import {
  SPEEDS,
  seekTick,
  selectTick,
  stepEvent,
  stepIteration,
  togglePlay,
  usePlayhead,
} from "../../../state/playhead-store.ts";
import { Select } from "../../kit/controls/fields.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { LowPriority } from "../../kit/controls/LowPriority.tsx";
import { TimelineSlider } from "./TimelineSlider.tsx";
import "./transport.css";

export function Transport(): ReactElement {
  const playing = usePlayhead((state) => state.playing);
  const speed = usePlayhead((state) => state.speed);
  const atStart = usePlayhead((state) => selectTick(state) === 0);
  const atEnd = usePlayhead((state) => selectTick(state) === state.timeline.lastTick);
  return (
    <div className="transport auto-hide-controls">
      <div className="transport-buttons">
        <IconButton
          icon="first"
          label="Go to start"
          short="start"
          keys="Home"
          disabled={atStart}
          onClick={() => seekTick(0)}
        />
        <IconButton
          icon="previousIteration"
          label="Previous iteration"
          short="iteration"
          keys="Shift ←"
          disabled={atStart}
          onClick={() => stepIteration(-1)}
        />
        <IconButton
          icon="back"
          label="Step back"
          short="back"
          keys="←"
          disabled={atStart}
          onClick={() => stepEvent(-1)}
        />
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? "Pause" : "Play"}
          keys="Space"
          className="primary play"
          onClick={togglePlay}
        />
        <IconButton
          icon="forward"
          label="Step forward"
          short="forward"
          keys="→"
          disabled={atEnd}
          onClick={() => stepEvent(1)}
        />
        <IconButton
          icon="nextIteration"
          label="Next iteration"
          short="iteration"
          keys="Shift →"
          disabled={atEnd}
          onClick={() => stepIteration(1)}
        />
        <IconButton
          icon="last"
          label="Go to end"
          short="end"
          keys="End"
          disabled={atEnd}
          onClick={() => seekTick(Infinity)}
        />
      </div>
      <LowPriority unless={() => usePlayhead.getState().scrubbing}>
        <TimelineSlider />
      </LowPriority>
      <Select
        aria-label="Speed"
        title="Speed ([ and ])"
        value={speed}
        options={SPEEDS.map((option) => [option, `${option}×`])}
        onChange={(chosen) => usePlayhead.setState({ speed: chosen })}
      />
    </div>
  );
}
