import { bonesAt } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { moved, type Point, type Size, wholePicture } from "@/shared/viewport/pictureZoom";
import { viewOf } from "../state/state";
import type { Store } from "./Store";

/** How much of the scene to keep round a bone: a limb's depth is judged against the body. */
const shownMetres = 1.5;

/** Which view the video pane shows, and which part of its picture. */
export const videoActions = ({ get, set }: Store) => ({
  /** Counts round, past the last view to the first. */
  showView: (place: number) => {
    const view = place % get().motion.views.length;
    if (view !== get().view) set({ view, pictureZoom: wholePicture, draggedJoint: null, hover: null });
  },

  reportVideoError: () => set({ picture: "missing" }),

  retryVideo: () => set({ picture: "loading" }),

  /** Zooms by a factor, and carries what lay under one point of the pane to another. */
  movePicture: (pane: Size, factor: number, from: Point, to: Point) =>
    set({ pictureZoom: moved(get().pictureZoom, viewOf(get()), pane, factor, from, to) }),

  /** In shares of the picture's width and height. */
  centrePicture: (centre: Point) => set({ pictureZoom: { ...get().pictureZoom, centre } }),

  fitPicture: () => set({ pictureZoom: wholePicture }),

  /** To the selected one. */
  zoomToBone: () => {
    const { motion, frame, selection } = get();
    const view = viewOf(get());
    const bone = bonesAt(motion, frame).find(({ name }) => name === selection);
    if (!bone) return;
    const camera = new Camera(view, frame);
    const middle = bone.start.clone().lerp(bone.end, 0.5);
    const pixel = camera.project(middle);
    if (!pixel) return;
    const shownPixels = (shownMetres * camera.focalPixels) / middle.distanceTo(camera.position);
    const factor = Math.max(1, Math.min(view.height / shownPixels, 8));
    set({ pictureZoom: { factor, centre: { x: pixel.x / view.width, y: pixel.y / view.height } } });
  },
});
