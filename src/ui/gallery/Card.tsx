import { type ReactElement, useCallback, useId, useRef } from "react";
import type { Mark, Size } from "../../draw/mark.ts";
import { subjectOf } from "../../draw/stage/subject.ts";
import { planeThumbnail, sideThumbnail } from "../../draw/stage/thumbnail.ts";
import { compileScene } from "../../scene/compile.ts";
import { familyOf } from "../../scene/families/family-scene.ts";
import type { Scene } from "../../scene/schema.ts";
import type { MethodName } from "../../solver/method-names.ts";
import { solve } from "../../solver/solve.ts";
import { emptyRun, extendRun } from "../../state/run.ts";
import { Picture } from "../picture/Picture.tsx";
import { useSize } from "../picture/use-size.ts";
import { methodColour } from "../text/methods.ts";

function thumbnail(scene: Scene, methods: readonly MethodName[], size: Size): Mark[] {
  const { problem, objective, walls, dimension } = compileScene(scene);
  const runs = methods.map((method) => extendRun(emptyRun(method), [...solve(problem, method)]));
  const traces = runs.map(({ events, iterationStarts, method }) => ({
    points: iterationStarts.map((index) => events[index].x),
    colour: methodColour(method),
  }));
  if (dimension !== 2) return sideThumbnail(traces, size);
  const dots = familyOf(scene)?.points ?? [];
  return planeThumbnail(
    { field: objective, walls, subject: subjectOf(walls, [scene.start, ...dots], runs), traces, dots },
    size,
  );
}

const NO_METHODS: MethodName[] = [];

interface CardProps {
  title: string;
  caption?: string;
  scene: Scene;
  /** Their runs are drawn. These run in the page, so they are for the gallery's own small scenes. */
  methods?: readonly MethodName[];
  onPick(): void;
}

export function Card({ title, caption, scene, methods = NO_METHODS, onPick }: CardProps): ReactElement {
  const frame = useRef<HTMLSpanElement>(null);
  const size = useSize(frame);
  const captionId = useId();
  const draw = useCallback(() => {
    try {
      return size ? thumbnail(scene, methods, size) : [];
    } catch {
      // A scene that cannot run has no picture. Picking it gives the reason.
      return [];
    }
  }, [scene, methods, size]);
  return (
    <div className="card" title={scene.note}>
      <span ref={frame} className="card-picture">
        {size && <Picture name={title} description="" kind="ornament" size={size} draw={draw} />}
      </span>
      <button type="button" aria-describedby={captionId} onClick={onPick}>
        {title}
      </button>
      <span id={captionId} className="hint">
        {caption}
      </span>
    </div>
  );
}
