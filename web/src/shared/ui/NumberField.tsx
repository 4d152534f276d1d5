import type { ComponentProps } from "react";

interface Props extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  unit: string;
  onChange: (text: string) => void;
}

/** Text and not a number input, so that either decimal mark can be typed in any locale. */
export function NumberField({ label, unit, title, onChange, ...input }: Props) {
  return (
    <label className="field" title={title}>
      <span>{label}</span>
      <span className="input-with-unit">
        <input inputMode="decimal" autoComplete="off" onChange={({ target }) => onChange(target.value)} {...input} />
        <span>{unit}</span>
      </span>
    </label>
  );
}
