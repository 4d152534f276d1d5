import { bonesAt } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { type Studio, viewOf } from "./state";

/** How much of the scene to keep round the bone: a limb's depth is judged against the body. */
const shownMetres = 1.5;

export function zoomToBone(studio: Studio) {
  const { motion, frame, selection } = studio.getState();
  const view = viewOf(studio.getState());
  const bone = bonesAt(motion, frame).find(({ name }) => name === selection);
  if (!bone) return;
  const camera = new Camera(view, frame);
  const middle = bone.start.clone().lerp(bone.end, 0.5);
  const pixel = camera.project(middle);
  if (!pixel) return;
  const shownPixels = (shownMetres * camera.focalPixels) / middle.distanceTo(camera.position);
  studio.setState({
    pictureZoom: {
      factor: Math.max(1, Math.min(view.height / shownPixels, 8)),
      centre: { x: pixel.x / view.width, y: pixel.y / view.height },
    },
  });
}
