import type { Camera } from "three";
import { clickPixels } from "@/shared/viewport/drag";
import { pick, type ToScreen } from "../editing/picking";
import type { Studio } from "../store/createStudio";

/** A click on the figure selects the bone beneath. It goes by the skeleton, so it works with any character. */
export function pickInScene(studio: Studio, canvas: HTMLCanvasElement, camera: Camera) {
  const toScreen: ToScreen = (world) => {
    const { x, y, z } = world.clone().project(camera);
    return z > 1 ? null : { x: ((1 + x) / 2) * canvas.clientWidth, y: ((1 - y) / 2) * canvas.clientHeight };
  };
  function boneUnder({ offsetX: x, offsetY: y }: MouseEvent) {
    const { motion, shownFrame } = studio.getState();
    return pick(motion, shownFrame, toScreen, { x, y }, 18).bone ?? null;
  }

  let pressed = { x: 0, y: 0 };
  canvas.addEventListener("pointerdown", ({ x, y }) => (pressed = { x, y }));
  canvas.addEventListener(
    "pointermove",
    (move) => (canvas.dataset.over = !move.buttons && boneUnder(move) ? "bone" : ""),
  );
  canvas.addEventListener("click", (click) => {
    if (Math.hypot(click.x - pressed.x, click.y - pressed.y) < clickPixels) studio.select(boneUnder(click));
  });
}
