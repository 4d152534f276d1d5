import { useId } from "react";
import type { Tracker } from "../api/take";
import { trackers } from "./trackers";

export function TrackerField({ tracker, onChange }: { tracker: Tracker; onChange: (tracker: Tracker) => void }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>Tracker</label>
      <select id={id} value={tracker} onChange={({ target }) => onChange(target.value as Tracker)}>
        {Object.entries(trackers).map(([value, { name }]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
      <small className="muted">{trackers[tracker].use}</small>
    </div>
  );
}
