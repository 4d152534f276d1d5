import type { LucideIcon } from "lucide-react";
import type { Toggle } from "../state/state";
import { useStudio, useStudioState } from "./context";

export function ToggleChip({
  field,
  icon: Icon,
  label,
  shortcut,
}: {
  field: Toggle;
  icon: LucideIcon;
  label: string;
  shortcut: string;
}) {
  const studio = useStudio();
  return (
    <button
      className="chip"
      aria-label={label}
      aria-pressed={useStudioState(field)}
      title={`${label} (${shortcut})`}
      onClick={() => studio.toggle(field)}
    >
      <Icon /> <span className="chip-label">{label}</span>
    </button>
  );
}
