import type { ReactNode } from "react";
import { Checkbox } from "../../kit/controls/fields.tsx";

interface TicksProps<Name extends string> {
  legend: string;
  words: Partial<Record<Name, string>>;
  ticked?: readonly Name[];
  onChange(ticked: Name[]): void;
}

/** A box for each name in `words`. Other names that are ticked stay so. */
export function Ticks<Name extends string>({
  legend,
  words,
  ticked = [],
  onChange,
}: TicksProps<Name>): ReactNode {
  const names = Object.keys(words) as Name[];
  if (names.length === 0) return null;
  return (
    <fieldset className="row wrapping ticks">
      <legend>{legend}</legend>
      {names.map((name) => (
        <Checkbox
          key={name}
          checked={ticked.includes(name)}
          onChange={(on) => onChange([...ticked.filter((other) => other !== name), ...(on ? [name] : [])])}
        >
          {words[name]}
        </Checkbox>
      ))}
    </fieldset>
  );
}
