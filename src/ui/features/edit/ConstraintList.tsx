import {
  type ClipboardEvent,
  memo,
  type ReactElement,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { count } from "../../../draw/format.ts";
import { wallTarget } from "../../../draw/mark.ts";
import { type WallState, wallStateIn } from "../../../draw/stage/region.ts";
import { regionShapeOf, type WallRole } from "../../../scene/editing/shape.ts";
import type { ReadLine } from "../../../scene/reading/reading.ts";
import { notifyProblem } from "../../../state/notice-store.ts";
import { useRejected } from "../../../state/rejection-store.ts";
import { useRuns } from "../../../state/runs-store.ts";
import { currentScene, useScene } from "../../../state/scene-store.ts";
import { TextButton } from "../../kit/controls/Button.tsx";
import { withRole } from "../../kit/controls/control-role.ts";
import { DraftField, Fault } from "../../kit/controls/DraftField.tsx";
import { fitHeight } from "../../kit/controls/fit-height.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { usePointable } from "../../kit/picture/pointing.ts";
import { useFocusedRun, useWallSets } from "../../kit/runs/moments.ts";
import { MathView } from "../../kit/text/MathView.tsx";
import { Walls, WallTag } from "../../kit/text/tags.tsx";
import { loadWriting } from "./load-writing.ts";
import { retype } from "./retype.ts";

const ROLE_MARKS: Record<WallRole, string> = {
  side: "",
  touching: "only touches a corner",
  repeated: "repeats another",
  redundant: "redundant",
};

/** A long list shows its first rows, its last, and those that the run is about. Thousands would take seconds. */
const ROWS_AT_A_TIME = 200;
const LAST_ROWS = 10;

interface RowProps {
  index: number;
  text: string;
  read: ReadLine;
  /** Its wall, or the one of its chain that is active; −1 if it has none. */
  wall: number;
  state: WallState;
  /** Whether the rest of its chain is in another state, so that the badge must name that one part. */
  partly: boolean;
  mark: string;
  onPasteLines(text: string): void;
}

const Row = memo(function Row({
  index,
  text,
  read,
  wall,
  partly,
  state,
  mark,
  onPasteLines,
}: RowProps): ReactElement {
  const typeset = useMemo(() => <MathView node={read.typeset()} />, [read]);
  function paste(event: ClipboardEvent): void {
    const lines = event.clipboardData.getData("text").trim();
    if (!/[\n;]|\\\\/.test(lines.slice(0, -2))) return;
    event.preventDefault();
    onPasteLines(lines);
  }
  function remove(): void {
    try {
      retype({ constraints: currentScene().constraints.toSpliced(index, 1) });
    } catch (error) {
      notifyProblem("This constraint cannot be deleted.", error);
    }
  }
  return (
    <li {...usePointable(wallTarget(wall))}>
      <WallTag wall={wall} state={state} label={partly ? undefined : String(index + 1)} />
      <DraftField
        label={`Constraint ${index + 1}`}
        value={text}
        typeset={typeset}
        onPaste={paste}
        apply={(typed) => retype({ constraints: currentScene().constraints.with(index, typed) })}
      />
      <IconButton
        icon="close"
        className="reveal-on-hover"
        label={`Delete constraint ${index + 1}`}
        onClick={remove}
      />
      {mark && <span className="row-mark">{mark}</span>}
    </li>
  );
});

export function ConstraintList(): ReactElement {
  const { compiled } = useRuns();
  const constraints = useScene((state) => state.compiled.scene.constraints);
  const lines = useScene((state) => state.compiled.reading.constraints);
  const run = useFocusedRun();
  const wallSets = useWallSets(run);
  const [pending, setPending] = useState<{ text: string; typed?: boolean; error?: unknown }>({ text: "" });
  const conflict = run?.end?.status === "infeasible" ? run.end.conflict : null;
  const { walls } = compiled;
  const roles = useMemo(
    () =>
      compiled.dimension === 2 && run?.events[0]?.kind === "start" ? regionShapeOf(compiled.walls).roles : [],
    [compiled, run?.events[0]],
  );
  const wallsByConstraint = useMemo(() => {
    const lists = compiled.scene.constraints.map((): number[] => []);
    for (const [i, wall] of compiled.walls.entries()) lists[wall.constraint].push(i);
    return lists;
  }, [compiled]);
  const sets = conflict ? { conflicting: conflict } : wallSets;

  const [add] = useState(() => async (text: string) => {
    if (!text.trim()) return;
    setPending({ text: "" });
    try {
      await (await loadWriting()).addConstraints(text);
    } catch (error) {
      setPending((now) => ({ text: [text, now.text].filter(Boolean).join("\n"), error }));
    }
  });
  useRejected(pending.error !== undefined);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => fitHeight(box.current, pending.text !== ""), [pending.text]);

  const [listed, setListed] = useState(ROWS_AT_A_TIME);
  const marked = new Set(
    Object.values(sets).flatMap((list = []) => list.map((wall) => walls[wall]?.constraint)),
  );
  const isListed = (index: number): boolean =>
    index < listed || index >= constraints.length - LAST_ROWS || marked.has(index);
  const unlisted = constraints.filter((_, index) => !isListed(index)).length;

  function rowFor(index: number): Pick<RowProps, "wall" | "state" | "partly" | "mark"> {
    const own = wallsByConstraint[index] ?? [];
    const wall = own.find((i) => wallStateIn(sets, i) !== "inactive") ?? own[0] ?? -1;
    const state = wallStateIn(sets, wall);
    const marks = own
      .filter((i) => ROLE_MARKS[roles[i]])
      .map((i) => `${own.length > 1 ? `${walls[i].label}: ` : ""}${ROLE_MARKS[roles[i]]}`);
    const partly = own.some((i) => wallStateIn(sets, i) !== state);
    return { wall, state, partly, mark: state === "conflicting" ? "in conflict" : marks.join("; ") };
  }

  return (
    <section>
      <h2>Subject to</h2>
      <ol className="constraints">
        {constraints.map(
          (text, index) =>
            isListed(index) && (
              <Row
                key={index}
                index={index}
                text={text}
                read={lines[index]}
                onPasteLines={add}
                {...rowFor(index)}
              />
            ),
        )}
      </ol>
      {unlisted > 0 && (
        <TextButton onClick={() => setListed(listed + ROWS_AT_A_TIME)}>
          Show more: {count(unlisted, "constraint")} not listed
        </TextButton>
      )}
      {conflict && (
        <p className="fault">
          The region is empty: no point satisfies <Walls list={conflict} state="conflicting" />.
        </p>
      )}
      <div className="draft">
        <textarea
          ref={box}
          rows={1}
          data-undoes-scene={!pending.typed && !pending.text}
          aria-label="Add constraints"
          {...withRole("formula")}
          aria-invalid={pending.error !== undefined}
          placeholder="Add: type or paste, then Enter"
          spellCheck={false}
          autoCapitalize="off"
          value={pending.text}
          onChange={({ target }) => setPending({ text: target.value, typed: true })}
          onBlur={() => pending.error === undefined && add(pending.text)}
          onKeyDown={(event) => {
            if (event.key === "Escape") setPending({ text: "" });
            if (event.key !== "Enter" || event.shiftKey) return;
            event.preventDefault();
            void add(pending.text);
          }}
        />
        {pending.error !== undefined && <Fault text="" error={pending.error} />}
      </div>
    </section>
  );
}
