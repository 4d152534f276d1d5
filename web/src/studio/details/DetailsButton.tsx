import { PanelRight, TriangleAlert } from "lucide-react";
import { formatCount } from "../../ui/format";
import { useStudio, useStudioState } from "../context";

/** Opens the side panel, and while that is closed tells of the warnings in it. */
export function DetailsButton() {
  const studio = useStudio();
  const { warnings } = useStudioState("motion");
  if (useStudioState("showDetails")) return null;

  const label = warnings.length > 0 ? `Details, with ${formatCount(warnings.length, "warning")}` : "Details";
  return (
    <button className="chip" aria-label={label} title={`${label} (I)`} onClick={() => studio.toggle("showDetails")}>
      {warnings.length > 0 ? <TriangleAlert className="warning-mark" /> : <PanelRight />} Details
    </button>
  );
}
