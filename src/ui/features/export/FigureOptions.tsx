import { type ReactElement, useState } from "react";
import { useInk } from "../../../state/ink-store.ts";
import { Alert, Checkbox, Select } from "../../kit/controls/fields.tsx";
import type { Exportable, FigureStyle } from "./figures.ts";

const CENTIMETRES = { least: 5, most: 40 };
const FONT_SIZES = [
  ...[7, 8, 9, 10, 11, 12].map((size) => [size, `${size} pt`] as const),
  [null, "As on screen"] as const,
];
const LONGEST_NAME = 40;

interface FigureOptionsProps {
  chosen: Exportable;
  style: FigureStyle;
  change(part: Partial<FigureStyle>): void;
}

interface LengthFieldProps {
  label: string;
  value: number | undefined;
  /** What an empty field means, if it may be empty. */
  placeholder?: string;
  set(value: number | undefined): void;
}

function LengthField({ label, value, placeholder, set }: LengthFieldProps): ReactElement {
  const [faulty, setFaulty] = useState(false);
  return (
    <>
      <label className="export-field">
        {label}
        <input
          type="number"
          min={CENTIMETRES.least}
          max={CENTIMETRES.most}
          step="any"
          required={!placeholder}
          placeholder={placeholder}
          defaultValue={value}
          aria-invalid={faulty}
          onChange={({ target }) => {
            setFaulty(!target.validity.valid);
            if (target.validity.valid) set(target.value ? target.valueAsNumber : undefined);
          }}
        />
      </label>
      <Alert>
        {faulty &&
          `Enter a length from ${CENTIMETRES.least} to ${CENTIMETRES.most} cm. The figure has not changed.`}
      </Alert>
    </>
  );
}

/** Only the options that mean something for the chosen figure. */
export function FigureOptions({ chosen, style, change }: FigureOptionsProps): ReactElement {
  const inked = useInk(({ strokes }) => strokes.length > 0);
  const check = (label: string, name: "heading" | "key" | "contourValues"): ReactElement => (
    <Checkbox checked={style[name]} onChange={(on) => change({ [name]: on })}>
      {label}
    </Checkbox>
  );
  return (
    <>
      <LengthField label="Width in cm" value={style.width} set={(width) => width && change({ width })} />
      {chosen.kind !== "text" && style.fontSize !== null && (
        <LengthField
          label="Height up to"
          value={style.tallest}
          placeholder="no limit"
          set={(tallest) => change({ tallest })}
        />
      )}
      <label className="export-field">
        Font size
        <Select value={style.fontSize} options={FONT_SIZES} onChange={(fontSize) => change({ fontSize })} />
      </label>
      {inked && chosen.planar && style.fontSize !== null && (
        <p className="hint">
          If your ink points at a label, choose “As on screen”, so that labels stay in place.
        </p>
      )}
      {chosen.planar && (
        <div className="export-field">
          Axis names
          {["Horizontal", "Vertical"].map((axis, i) => (
            <input
              key={axis}
              aria-label={`${axis} axis name`}
              maxLength={LONGEST_NAME}
              value={style.axisNames[i]}
              onChange={({ target }) => change({ axisNames: style.axisNames.with(i, target.value) })}
            />
          ))}
        </div>
      )}
      {check("Heading", "heading")}
      {chosen.kind === "stage" && check("Key", "key")}
      {chosen.contoured && check("Contour values", "contourValues")}
    </>
  );
}
