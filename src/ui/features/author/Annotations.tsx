import { type ReactElement, useEffect, useRef } from "react";
import { between } from "../../../geometry/vector.ts";
import { type Beat, suitsSlide } from "../../../lessons/beat.ts";
import { SHOW_LIMITS, type Show } from "../../../lessons/show.ts";
import { currentSubject } from "../../../state/camera-store.ts";
import { eraseInk, togglePresenterTool, useInk } from "../../../state/ink-store.ts";
import { notify } from "../../../state/notice-store.ts";
import { useScene } from "../../../state/scene-store.ts";
import { useView } from "../../../state/view-store.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { withPenInk } from "./capture.ts";
import { changeSlide } from "./items.ts";
import { storedPoint } from "./strokes.ts";

/** Each stroke goes into the slide as the pen is lifted. The pen is put down with the slide. */
function useSlidePen(index: number): void {
  useEffect(() => {
    const stop = useInk.subscribe(({ drawing }, before) => {
      if (drawing || !before.drawing) return;
      changeSlide(index, ({ show }) => {
        if (show?.ink?.length === SHOW_LIMITS.ink.strokes)
          notify(`A slide holds at most ${SHOW_LIMITS.ink.strokes} strokes of ink.`);
        return { show: withPenInk(show) };
      });
      eraseInk();
    });
    return () => {
      stop();
      useInk.setState({ tool: null });
    };
  }, [index]);
}

const unlessEmpty = <Entry,>(list: Entry[]): Entry[] | undefined => (list.length > 0 ? list : undefined);

/** A slide's labels and ink. */
export function Annotations({ beat, index }: { beat: Beat; index: number }): ReactElement {
  const { notes = [], ink = [] } = beat.show ?? {};
  const penHeld = useInk((state) => state.tool === "pen");
  const planar = useView(({ view }) => view === "compare" || view === "overlay");
  const suits = useScene(
    ({ compiled }) => compiled.dimension === 2 && suitsSlide(compiled.scene, beat.scene),
  );
  const placeable = planar && suits;
  const isNew = useRef(false);
  useSlidePen(index);
  const set = (change: Show): void => changeSlide(index, ({ show }) => ({ show: { ...show, ...change } }));

  /** Each goes a little lower than the last, so that their handles do not cover each other. */
  function addLabel(): void {
    const view = currentSubject();
    const [[x], [, y]] = [0.5, 0.5 - 0.06 * notes.length].map((share) => between(view.min, view.max, share));
    isNew.current = true;
    useInk.setState({ tool: null });
    set({ notes: [...notes, { at: storedPoint([x, y], view), text: "Label" }] });
  }

  function selectIfNew(field: HTMLInputElement | null): void {
    if (!field || !isNew.current) return;
    isNew.current = false;
    field.focus();
    field.select();
  }

  return (
    <>
      <div className="row wrapping">
        <IconButton
          icon="pin"
          label="Add a label"
          worded
          className="outlined"
          disabled={!placeable || notes.length >= SHOW_LIMITS.notes}
          onClick={addLabel}
        />
        <IconButton
          icon="pen"
          label="Pen"
          worded
          className="outlined"
          aria-pressed={penHeld}
          disabled={!placeable && !penHeld}
          onClick={() => togglePresenterTool("pen")}
        />
        {ink.length > 0 && (
          <IconButton
            icon="undo"
            label="Erase the last stroke"
            onClick={() => set({ ink: unlessEmpty(ink.slice(0, -1)) })}
          />
        )}
      </div>
      {!placeable && (
        <p className="hint">Labels and ink are placed on this slide’s own plot of two variables.</p>
      )}
      {notes.map((note, i) => (
        <div key={i} className="row spread">
          <input
            ref={i === notes.length - 1 ? selectIfNew : null}
            className="spacer"
            aria-label={`Label ${i + 1}`}
            maxLength={SHOW_LIMITS.words.notes}
            value={note.text}
            onChange={({ target }) => set({ notes: notes.with(i, { ...note, text: target.value }) })}
          />
          <IconButton
            icon="close"
            label={`Delete label ${i + 1}`}
            onClick={() => set({ notes: unlessEmpty(notes.toSpliced(i, 1)) })}
          />
        </div>
      ))}
      {notes.length > 0 && placeable && (
        <p className="hint">Drag a label by its ring. Its text is plain, but x_{"{k}"} gives a subscript.</p>
      )}
    </>
  );
}
