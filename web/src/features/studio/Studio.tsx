import { useEffect, useState } from "react";
import { isEditable, type Take } from "@/shared/api/take";
import type { Motion } from "@/shared/motion/motion";
import { useBody } from "@/shared/motion/useBody";
import { EditSession } from "@/features/annotations/EditSession";
import { Conflicts } from "./collaboration/Conflicts";
import { TeamBar } from "./collaboration/TeamBar";
import { Editor } from "./editing/Editor";
import { listenForShortcuts } from "./keys/shortcuts";
import { ShortcutSheet } from "./keys/ShortcutSheet";
import { SidePanel } from "./panel/SidePanel";
import { ScenePane } from "./scene/ScenePane";
import { createStudio } from "./store/createStudio";
import { frameInAddress, keepFrameInAddress } from "./store/frameLink";
import "./studio.css";
import { TimelinePane } from "./timeline/TimelinePane";
import { EditorContext, StudioContext } from "./ui/context";
import { usePreviewUrl } from "./video/usePreviewUrl";
import { VideoPane } from "./video/VideoPane";

/** Below this the side panel crowds the panes, as in studio.css, and so starts closed. */
const roomForPanel = "(width >= 1000px)";

export function Studio({ take, motion, frameOrigin }: { take: Take; motion: Motion; frameOrigin: number }) {
  const canEdit = isEditable(take);
  const [studio] = useState(() =>
    createStudio(motion, { canEdit, frame: frameInAddress(), showPanel: matchMedia(roomForPanel).matches }),
  );
  const [editor] = useState(() => new Editor(studio, take.id, new EditSession(take)));
  useEffect(() => editor.session.updateTake(take), [editor, take]);
  useEffect(() => editor.session.countFrom(frameOrigin), [editor, frameOrigin]);
  useEffect(() => studio.showMotion(motion), [studio, motion]);
  useEffect(() => studio.expectRevision(take.solvedRevision ?? 0), [studio, take]);
  const { data: body } = useBody(take, motion);
  useEffect(() => body && studio.showBody(body), [studio, body]);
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
          <Conflicts />
        </main>
        <ShortcutSheet />
      </EditorContext>
    </StudioContext>
  );
}
