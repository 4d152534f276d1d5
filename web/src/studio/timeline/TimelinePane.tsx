import { Keyboard, Link2 } from "lucide-react";
import { useRef } from "react";
import { IconButton } from "../../ui/IconButton";
import { useStudio } from "../context";
import { copyFrameLink } from "../frameLink";
import type { Steering } from "../keys/steering";
import { PaneFrame } from "../PaneFrame";
import { FrameReadout } from "../playback/FrameReadout";
import { Transport } from "../playback/Transport";
import type { Studio } from "../state";
import { type Drawing, useDrawing } from "../useDrawing";
import { ZoomButtons } from "../ZoomButtons";
import { shareOf, startingAt, wholeTake, zoomed } from "./range";
import { RangeBar } from "./RangeBar";
import { ruler } from "./ruler";
import "./timeline.css";
import { trackingLane } from "./trackingLane";
import { Tracks } from "./Tracks";

const lanes = [{ name: "Tracking", hint: "How sure the tracker is of each frame", drawing: trackingLane }];

export function TimelinePane() {
  const studio = useStudio();
  const steering = steeringOf(studio);

  return (
    <PaneFrame pane="timeline" label="Timeline" steering={steering}>
      <header>
        <FrameReadout />
        <Transport />
        <div className="timeline-tools">
          <ZoomButtons steering={steering} subject="timeline" />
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
          {lanes.map(({ name, hint }) => (
            <li key={name} className="eyebrow" title={hint}>
              {name}
            </li>
          ))}
        </ul>
        <Tracks>
          <Strip className="ruler" drawing={ruler} />
          {lanes.map(({ name, drawing }) => (
            <Strip key={name} className="lane" drawing={drawing} />
          ))}
        </Tracks>
        <RangeBar />
      </div>
    </PaneFrame>
  );
}

function Strip({ className, drawing }: { className: string; drawing: Drawing }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useDrawing(canvas, drawing);
  return <canvas ref={canvas} className={className} />;
}

const steeringOf = ({ setState }: Studio): Steering => ({
  zoom: (factor) =>
    setState(({ range, frame, motion }) => {
      const playhead = shareOf(range, frame + 0.5);
      return { range: zoomed(range, factor, playhead >= 0 && playhead <= 1 ? playhead : 0.5, motion.times.length) };
    }),
  move: (right) =>
    setState(({ range, motion }) => ({
      range: startingAt(range, range.start + (right * range.span) / 5, motion.times.length),
    })),
  fit: () => setState(({ motion }) => ({ range: wholeTake(motion.times.length) })),
});
