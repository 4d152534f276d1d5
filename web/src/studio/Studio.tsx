import { useEffect, useState } from "react";
import { isEditable, type Take } from "../api/take";
import { useBody } from "../body/useBody";
import { usePreviewUrl } from "../footage/usePreviewUrl";
import type { Motion } from "../motion/motion";
import { EditorContext, StudioContext } from "./context";
import { Editor } from "./editing/Editor";
import { frameInAddress, keepFrameInAddress } from "./frameLink";
import { listenForShortcuts } from "./keys/shortcuts";
import { ShortcutSheet } from "./keys/ShortcutSheet";
import { SidePanel } from "./panel/SidePanel";
import { ScenePane } from "./scene/ScenePane";
import { createStudio } from "./state";
import "./studio.css";
import { TimelinePane } from "./timeline/TimelinePane";
import { Overrulings } from "./together/Overrulings";
import { TeamBar } from "./together/TeamBar";
import { VideoPane } from "./video/VideoPane";

/** Below this the side panel crowds the panes, as in studio.css, and so starts closed. */
const roomForPanel = "(width >= 1000px)";

export function Studio({ take, motion }: { take: Take; motion: Motion }) {
  const canEdit = isEditable(take);
  const [studio] = useState(() =>
    createStudio(motion, { canEdit, frame: frameInAddress(), showPanel: matchMedia(roomForPanel).matches }),
  );
  const [editor] = useState(() => new Editor(studio, take.id));
  useEffect(() => studio.showMotion(motion), [studio, motion]);
  useEffect(
    () => studio.setState({ takeRevision: take.revision, solvedRevision: take.solvedRevision ?? 0 }),
    [studio, take],
  );
  const { data: body } = useBody(take, motion);
  useEffect(() => body && studio.setState({ body }), [studio, body]);
  useEffect(() => studio.allowEditing(canEdit), [studio, canEdit]);
  useEffect(() => editor.connect(), [editor]);
  useEffect(() => listenForShortcuts(studio, editor), [studio, editor]);
  useEffect(() => keepFrameInAddress(studio), [studio]);

  const previewUrl = usePreviewUrl(take, motion);
  const { width, height } = motion.views[0];
  return (
    <StudioContext value={studio}>
      <EditorContext value={editor}>
        <TeamBar take={take} />
        <main className="studio" data-footage={width < height ? "portrait" : "landscape"}>
          <VideoPane take={take} urlOf={previewUrl} />
          <ScenePane take={take} />
          <SidePanel take={take} />
          <TimelinePane take={take} />
          <Overrulings />
        </main>
        <ShortcutSheet />
      </EditorContext>
    </StudioContext>
  );
}
