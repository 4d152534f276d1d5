import { useId } from "react";

interface Props<Value extends string> {
  label: string;
  choices: Record<Value, { name: string; use: string }>;
  value: Value;
  onChange: (value: Value) => void;
}

/** A list, with what the chosen one is for beneath it. */
export function ChoiceField<Value extends string>({ label, choices, value, onChange }: Props<Value>) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {(Object.keys(choices) as Value[]).map((choice) => (
          <option key={choice} value={choice}>
            {choices[choice].name}
          </option>
        ))}
      </select>
      <small className="muted">{choices[value].use}</small>
    </div>
  );
}
