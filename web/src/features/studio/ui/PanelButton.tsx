import { PanelRight, TriangleAlert } from "lucide-react";
import { formatCount } from "@/shared/ui/format";
import { useStudio, useStudioState } from "./context";

/** Opens the side panel, and while that is closed tells of the warnings in it. */
export function PanelButton() {
  const studio = useStudio();
  const { warnings } = useStudioState("motion");
  if (useStudioState("showPanel")) return null;

  const label = warnings.length > 0 ? `Panel, with ${formatCount(warnings.length, "warning")}` : "Panel";
  return (
    <button className="chip" aria-label={label} title={label} onClick={() => studio.toggle("showPanel")}>
      {warnings.length > 0 ? <TriangleAlert className="warning-mark" /> : <PanelRight />}
      <span className="chip-label">Panel</span>
    </button>
  );
}
