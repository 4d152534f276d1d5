import { type PointerEvent, useRef } from "react";
import { Camera } from "@/shared/motion/camera";
import { clickPixels } from "@/shared/viewport/drag";
import { placement, type Point } from "@/shared/viewport/pictureZoom";
import { pick, type ToScreen } from "../editing/picking";
import { viewOf } from "../state/state";
import { useEditor, useStudio } from "../ui/context";
import type { usePictureGestures } from "./usePictureGestures";

interface Press {
  from: Point;
  bone?: string;
  joint?: string;
  moved: boolean;
}

type CanvasEvent = PointerEvent<HTMLCanvasElement>;

/** A click selects a bone, and a drag from a joint moves it. Every other gesture is left to the picture. */
export function useSkeletonGestures(picture: ReturnType<typeof usePictureGestures>["handlers"]) {
  const [studio, editor] = [useStudio(), useEditor()];
  const press = useRef<Press | null>(null);

  const pointOf = ({ nativeEvent }: CanvasEvent) => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function placed({ currentTarget }: CanvasEvent) {
    const state = studio.getState();
    return placement(state.pictureZoom, viewOf(state), currentTarget.getBoundingClientRect());
  }

  function under(event: CanvasEvent) {
    const { motion, shownFrame, showSkeleton, canEdit, draggedJoint } = studio.getState();
    if (draggedJoint) return { bone: draggedJoint.joint, joint: draggedJoint.joint };
    if (!showSkeleton) return {};
    const [camera, { left, top, scale }] = [new Camera(viewOf(studio.getState()), shownFrame), placed(event)];
    const toScreen: ToScreen = (world) => {
      const pixel = camera.project(world);
      return pixel && { x: left + pixel.x * scale, y: top + pixel.y * scale };
    };
    const reach = event.pointerType === "touch" ? 2 : 1;
    return pick(motion, shownFrame, toScreen, pointOf(event), 12 * reach, canEdit ? 7 * reach : 0);
  }

  function carry(event: CanvasEvent, now: Press, joint: string) {
    const to = pointOf(event);
    if (!now.moved && !studio.getState().draggedJoint) {
      studio.seek(studio.getState().shownFrame);
      studio.startDrag(joint);
    }
    // By the pointer's travel, so that the joint does not jump to it. Shift slows it for the last pixels.
    const pixels = (event.shiftKey ? 0.25 : 1) / placed(event).scale;
    studio.moveDrag((to.x - now.from.x) * pixels, (to.y - now.from.y) * pixels);
    now.from = to;
  }

  return {
    ...picture,
    onPointerLeave: () => studio.setHover({}),
    onPointerDown(event: CanvasEvent) {
      // A second finger makes it a pinch.
      if (press.current?.joint) studio.endDrag();
      press.current =
        event.isPrimary && event.button === 0 ? { from: pointOf(event), ...under(event), moved: false } : null;
      if (press.current?.joint) event.currentTarget.setPointerCapture(event.pointerId);
      else picture.onPointerDown(event);
    },
    onPointerMove(event: CanvasEvent) {
      const [now, to] = [press.current, pointOf(event)];
      picture.onPointerMove(event);
      if (!now) return studio.setHover(event.buttons ? {} : under(event));
      if (!now.moved && Math.hypot(to.x - now.from.x, to.y - now.from.y) < clickPixels) return;
      if (now.joint) carry(event, now, now.joint);
      now.moved = true;
    },
    onPointerUp(event: CanvasEvent) {
      const now = press.current;
      press.current = null;
      picture.onPointerUp(event);
      if (now && !now.moved) studio.select(now.bone ?? null);
      else if (now?.joint) editor.commitDrag();
      studio.setHover({});
    },
    onPointerCancel(event: CanvasEvent) {
      press.current = null;
      picture.onPointerCancel(event);
      studio.endDrag();
    },
  };
}
