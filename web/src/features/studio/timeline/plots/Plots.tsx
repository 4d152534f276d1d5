import { useMemo } from "react";
import type { Take } from "@/shared/api/take";
import { useStudioState } from "../../ui/context";
import { LaneCanvas } from "../lanes/LaneCanvas";
import { plotDrawing } from "./drawPlot";
import type { Plot } from "./plot";
import "./plots.css";
import { useSelectedPlots } from "./selectedPlots";
import { usePlots } from "./usePlots";

function useShownPlots(take: Take) {
  const { labels } = useSelectedPlots();
  const { data: plots } = usePlots(take, labels);
  return useMemo(() => labels.flatMap((label) => plots?.find((plot) => plot.label === label) ?? []), [labels, plots]);
}

/** Among the timeline's lanes, whose zoom, playhead and scrubbing they thus share. */
export function PlotLanes({ take }: { take: Take }) {
  const plots = useShownPlots(take);
  const drawings = useMemo(() => plots.map((plot) => ({ label: plot.label, ...plotDrawing(plot) })), [plots]);
  return drawings.map((drawing) => <LaneCanvas key={drawing.label} className="lane plot" drawing={drawing} />);
}

/** Among the lanes' names. */
export function PlotNames({ take }: { take: Take }) {
  return useShownPlots(take).map((plot) => (
    <li key={plot.label} className="plot-name" title={plot.label}>
      <span className="truncate">{plot.label}</span>
      <Values plot={plot} />
    </li>
  ));
}

function Values({ plot }: { plot: Plot }) {
  const frame = useStudioState("frame");
  return plot.curves.map(({ side, degrees }) => {
    const value = Math.round(degrees[frame] ?? NaN);
    return (
      <span key={side} className="plot-value" data-side={side}>
        <i /> {{ left: "Left", right: "Right", centre: "" }[side]} <b>{Number.isNaN(value) ? "–" : `${value}°`}</b>
      </span>
    );
  });
}
