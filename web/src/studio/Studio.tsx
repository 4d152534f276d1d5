import { useEffect, useState } from "react";
import { videoUrl } from "../api/routes";
import type { Take } from "../api/take";
import type { Motion } from "../motion/motion";
import { StudioContext } from "./context";
import { DetailsPanel } from "./details/DetailsPanel";
import { frameInAddress, keepFrameInAddress } from "./frameLink";
import { listenForShortcuts } from "./keys/shortcuts";
import { ShortcutSheet } from "./keys/ShortcutSheet";
import { ScenePane } from "./scene/ScenePane";
import { createStudio } from "./state";
import "./studio.css";
import { TimelinePane } from "./timeline/TimelinePane";
import { VideoPane } from "./video/VideoPane";

/** Below this the side panel lies over the panes, as in studio.css, and so starts closed. */
const roomForDetails = "(width >= 1200px)";

export function Studio({ take, motion }: { take: Take; motion: Motion }) {
  const [studio] = useState(() =>
    createStudio(motion, { frame: frameInAddress(), showDetails: matchMedia(roomForDetails).matches }),
  );
  useEffect(() => studio.showMotion(motion), [studio, motion]);
  useEffect(() => listenForShortcuts(studio), [studio]);
  useEffect(() => keepFrameInAddress(studio), [studio]);

  const { width, height } = motion.views[0];
  return (
    <StudioContext value={studio}>
      <main className="studio" data-footage={width < height ? "portrait" : "landscape"}>
        <VideoPane url={take.hasVideo ? videoUrl(take.id) : undefined} />
        <ScenePane />
        <TimelinePane />
        <DetailsPanel take={take} />
      </main>
      <ShortcutSheet />
    </StudioContext>
  );
}
