import { Camera } from "@/shared/motion/camera";
import { followedPoint } from "../scene/framing";
import { viewOf } from "../state/state";
import type { Studio } from "../store/createStudio";

/** With Follow on, a zoomed picture pans with the performer as the playhead moves. Returns the way to stop. */
export const followPerformer = (studio: Studio) =>
  studio.subscribe(({ motion, frame, follow, pictureZoom }, before) => {
    if (frame === before.frame || motion !== before.motion || !follow || pictureZoom.factor === 1) return;
    const view = viewOf(studio.getState());
    const [from, to] = [before.frame, frame].map((at) => new Camera(view, at).project(followedPoint(motion, at)));
    if (!from || !to) return;
    const { x, y } = pictureZoom.centre;
    const centre = { x: x + (to.x - from.x) / view.width, y: y + (to.y - from.y) / view.height };
    studio.centrePicture(centre);
  });
