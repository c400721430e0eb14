import type { ComponentProps, ReactElement, ReactNode } from "react";

interface CheckboxProps {
  checked: boolean | undefined;
  onChange(checked: boolean): void;
  className?: string;
  children: ReactNode;
}

export function Checkbox({
  checked = false,
  onChange,
  className = "",
  children,
}: CheckboxProps): ReactElement {
  return (
    <label className={`check   ${className}`}>
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      {children}
    </label>
  );
}

export interface ChoiceProps<Value> {
  value: Value;
  /** Each value, and the words for it. */
  options: readonly (readonly [Value, string])[];
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string | number | null | undefined>({
  value,
  options,
  onChange,
  ...rest
}: ChoiceProps<Value> & Pick<ComponentProps<"select">, "aria-label" | "title">): ReactElement {
  return (
    <select
      value={value ?? ""}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
      {...rest}
    >
      {options.map(([option, words]) => (
        <option key={option ?? ""} value={option ?? ""}>
          {words}
        </option>
      ))}
    </select>
  );
}

/** A row of buttons, of which one is pressed. */
export function Segmented<Value extends string>({
  value,
  options,
  onChange,
  unavailable,
  ...rest
}: ChoiceProps<Value> & { unavailable?: Value } & Pick<
    ComponentProps<"fieldset">,
    "aria-label" | "style"
  >): ReactElement {
  return (
    <fieldset className="segmented" {...rest}>
      {options.map(([option, words]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          disabled={option === unavailable}
          onClick={() => onChange(option)}
        >
          {words}
        </button>
      ))}
    </fieldset>
  );
}

/** Says what has gone wrong, if anything has. */
export const Alert = ({ children }: { children: ReactNode }): ReactNode =>
  children && (
    <p className="fault" role="alert">
      {children}
    </p>
  );
