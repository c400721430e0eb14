import { type ReactElement, type ReactNode, useId } from "react";
import type { RunId } from "../../../scene/run-id.ts";
import type { Scene } from "../../../scene/schema.ts";
import { Thumbnail } from "../../kit/picture/Thumbnail.tsx";
import "./gallery.css";

interface CardProps {
  title: string;
  caption?: string;
  scene: Scene;
  /** Their runs are drawn. */
  methods?: readonly RunId[];
  onPick(): void;
}

export function Card({ title, caption, scene, methods, onPick }: CardProps): ReactElement {
  const captionId = useId();
  return (
    <div className="card" title={scene.note}>
      <Thumbnail className="card-picture" scene={scene} methods={methods} />
      <button type="button" aria-describedby={captionId} onClick={onPick}>
        {title}
      </button>
      <span id={captionId} className="hint">
        {caption}
      </span>
    </div>
  );
}

type ShelfProps = { title: string; hint?: string; children: ReactNode };

export function Shelf({ title, hint, children }: ShelfProps): ReactElement {
  return (
    <section className="shelf">
      <h3>{title}</h3>
      {hint && <p className="hint">{hint}</p>}
      <div>{children}</div>
    </section>
  );
}

export const PUBLISHED_SHELF = "Published test problems (Lukšan and Vlček, 2000)";
export const FAMILY_SHELF = "Objectives with handles to drag";
