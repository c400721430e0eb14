import { type ReactElement, useState } from "react";
import { tidy } from "../../../scene/editing/rounding.ts";
import { reporting } from "../../../state/notice-store.ts";
import { currentScene, useScene } from "../../../state/scene-store.ts";
import { DraftField } from "../../kit/controls/DraftField.tsx";
import { SceneSlider } from "../../kit/controls/SceneSlider.tsx";
import { retype } from "./retype.ts";

const NAMED_NUMBER = /^(?<head>(?<name>[^=:()]{1,60}?)\s*:?=\s*)(?<value>[-−]?\d*[.,]?\d+(?:e[-+]?\d+)?)$/i;

const redefine = (index: number, text: string): void =>
  retype({ definitions: currentScene().definitions?.with(index, text) });

/** From 0 to twice the value, in round steps. An index's end needs whole numbers. */
function rangeFor(value: number, isCount: boolean): { min: number; max: number; step: number } {
  const size = Math.abs(value) || 1;
  const step = isCount ? 1 : 10 ** Math.floor(Math.log10(size / 10));
  const reach = tidy(step * Math.ceil((2 * size) / step));
  return { min: value > 0 ? Number(isCount) : -reach, max: value < 0 ? 0 : reach, step };
}

type SliderProps = { index: number; head: string; name: string; value: number };

function Slider({ index, head, name, value }: SliderProps): ReactElement {
  const { objective, constraints } = currentScene();
  const isCount = [objective, ...constraints].some(
    (text) =>
      ["^", "^{", "range(", "..", "…, "].some((lead) => text.includes(lead + name)) &&
      /sum|∑|for|max_|, [ijk]/.test(text),
  );
  const [range, setRange] = useState(() => rangeFor(value, isCount));
  if (value < range.min || value > range.max) setRange(rangeFor(value, isCount));
  return (
    <SceneSlider
      aria-label={name}
      {...range}
      value={value}
      onSlide={(slid) => reporting(`${name} stays as it was.`, () => redefine(index, head + tidy(slid)))}
    />
  );
}

/** The problem's named numbers, vectors and functions. A number has a slider. */
export default function Definitions(): ReactElement {
  const definitions = useScene((state) => state.compiled.scene.definitions) ?? [];
  const opening = useScene((state) => state.opening);
  const isDoubted = useScene((state) => state.compiled.reading.doubts.length > 0);
  return (
    <section className="given">
      <h2>Given</h2>
      {definitions.map((text, index) => {
        const { head, name, value } = NAMED_NUMBER.exec(text)?.groups ?? {};
        const hasSlider = name && !(isDoubted && value.includes(","));
        return (
          <div key={`${opening} ${index}`}>
            <DraftField
              label={`Definition ${index + 1}`}
              value={text}
              apply={(typed) => redefine(index, typed)}
            />
            {hasSlider && (
              <Slider
                index={index}
                head={head}
                name={name}
                value={Number(value.replace("−", "-").replace(",", "."))}
              />
            )}
          </div>
        );
      })}
    </section>
  );
}
