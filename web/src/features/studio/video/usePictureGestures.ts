import { type PointerEvent, type RefObject, useRef } from "react";
import type { Point } from "@/shared/viewport/pictureZoom";
import { useWheel } from "@/shared/viewport/useWheel";
import type { ViewportControls } from "@/shared/viewport/viewportControls";
import { useStudio } from "../ui/context";

const keyStepPixels = 60;

/** Zoom and pan by wheel, drag, pinch and keys. */
export function usePictureGestures(canvas: RefObject<HTMLCanvasElement | null>) {
  const studio = useStudio();
  const pointers = useRef(new Map<number, Point>());

  function change(by: number, from?: Point, shift: Point = { x: 0, y: 0 }) {
    const pane = canvas.current?.getBoundingClientRect();
    if (!pane) return;
    const { x, y } = from ?? { x: pane.width / 2, y: pane.height / 2 };
    studio.movePicture(pane, by, { x, y }, { x: x + shift.x, y: y + shift.y });
  }

  useWheel(canvas, ({ factor, sidewaysPixels, x, y }) => change(factor, { x, y }, { x: -sidewaysPixels, y: 0 }));

  const controls: ViewportControls = {
    zoom: (factor) => change(factor),
    move: (right, down) => change(1, undefined, { x: -right * keyStepPixels, y: -down * keyStepPixels }),
    fit: () => studio.fitPicture(),
  };

  const pointOf = ({ nativeEvent }: PointerEvent) => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });
  const release = (event: PointerEvent) => void pointers.current.delete(event.pointerId);
  const handlers = {
    onDoubleClick: controls.fit,
    onPointerUp: release,
    onPointerCancel: release,
    onPointerDown: (event: PointerEvent) => {
      if (event.button === 2) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, pointOf(event));
    },
    onPointerMove: (event: PointerEvent) => {
      const [from, to] = [pointers.current.get(event.pointerId), pointOf(event)];
      if (!from) return;
      pointers.current.set(event.pointerId, to);
      const other = [...pointers.current.values()].find((point) => point !== to);
      const spread = other ? distance(to, other) / Math.max(1, distance(from, other)) : 1;
      // Each of two fingers moves the point between them by half of its own way.
      const share = other ? 0.5 : 1;
      const anchor = other ? { x: (from.x + other.x) / 2, y: (from.y + other.y) / 2 } : from;
      change(spread, anchor, { x: (to.x - from.x) * share, y: (to.y - from.y) * share });
    },
  };

  return { controls, handlers };
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
