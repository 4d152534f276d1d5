import { Keyboard, Link2 } from "lucide-react";
import type { Take } from "@/shared/api/take";
import { IconButton } from "@/shared/ui/IconButton";
import type { ViewportControls } from "@/shared/viewport/viewportControls";
import { FrameReadout } from "../playback/FrameReadout";
import { Transport } from "../playback/Transport";
import type { Studio } from "../store/createStudio";
import { copyFrameLink } from "../store/frameLink";
import { useStudio } from "../ui/context";
import { PaneFrame } from "../ui/PaneFrame";
import { ZoomButtons } from "../ui/ZoomButtons";
import { commentsLane } from "./lanes/commentsLane";
import { doubtLane } from "./lanes/doubtLane";
import { editsLane } from "./lanes/editsLane";
import { feetLane } from "./lanes/feetLane";
import { keyframesLane } from "./lanes/keyframesLane";
import { LaneCanvas } from "./lanes/LaneCanvas";
import { trackingLane } from "./lanes/trackingLane";
import { Overlays } from "./Overlays";
import { PlotMenu } from "./plots/PlotMenu";
import { PlotLanes, PlotNames } from "./plots/Plots";
import { RangeBar } from "./RangeBar";
import { ruler } from "./ruler";
import "./timeline.css";
import { Tracks } from "./Tracks";

const lanes = [doubtLane, editsLane, keyframesLane, feetLane, commentsLane, trackingLane];

export function TimelinePane({ take }: { take: Take }) {
  const studio = useStudio();
  const controls = controlsOf(studio);

  return (
    <PaneFrame pane="timeline" label="Timeline" controls={controls}>
      <header>
        <FrameReadout />
        <Transport />
        <div className="timeline-tools">
          <PlotMenu take={take} />
          <span className="divider" />
          <ZoomButtons controls={controls} target="timeline" />
          <span className="divider" />
          <IconButton
            icon={Link2}
            label="Copy a link to this frame"
            shortcut="C"
            onClick={() => void copyFrameLink(studio)}
          />
          <IconButton
            icon={Keyboard}
            label="Keyboard shortcuts"
            shortcut="?"
            onClick={() => studio.toggle("showShortcuts")}
          />
        </div>
      </header>
      <div className="timeline">
        <ul className="lane-names">
          {lanes.map(({ name, hint, rowNames }) => (
            <li key={name} className="eyebrow" title={hint}>
              {name}
              {rowNames && <small aria-hidden>{rowNames.join("\n")}</small>}
            </li>
          ))}
          <PlotNames take={take} />
        </ul>
        <Tracks>
          <LaneCanvas className="ruler" drawing={ruler} />
          {lanes.map((lane) => (
            <LaneCanvas key={lane.name} className="lane" drawing={lane} />
          ))}
          <PlotLanes take={take} />
          <Overlays />
        </Tracks>
        <RangeBar />
      </div>
    </PaneFrame>
  );
}

const controlsOf = (studio: Studio): ViewportControls => ({
  zoom: (factor) => studio.zoomTimeline(factor),
  move: (right) => studio.panTimeline(right / 5),
  fit: studio.fitTimeline,
});
