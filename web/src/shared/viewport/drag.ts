import type { PointerEvent as ReactPointerEvent } from "react";

/** Follows a pressed pointer until it is released, even outside the element. */
export function followDrag(press: ReactPointerEvent<HTMLElement>, onMove: (move: PointerEvent) => void) {
  const element: HTMLElement = press.currentTarget;
  const listeners = new AbortController();
  const { signal } = listeners;
  element.setPointerCapture(press.pointerId);
  element.addEventListener("pointermove", (move) => move.pointerId === press.pointerId && onMove(move), { signal });
  for (const type of ["pointerup", "pointercancel"])
    element.addEventListener(type, () => listeners.abort(), { signal });
}

/** A press that travels less than this is a click. */
export const clickPixels = 4;
