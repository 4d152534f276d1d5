import { type RefObject, useEffect, useEffectEvent } from "react";

export interface WheelTurn {
  /** Above 1 to zoom in. */
  factor: number;
  sidewaysPixels: number;
  /** The pointer, from the element's top left. */
  x: number;
  y: number;
  box: DOMRect;
}

/** React's own wheel listeners are passive, and so could not keep a trackpad's pinch from zooming the whole page. */
export function useWheel(ref: RefObject<HTMLElement | null>, onTurn: (turn: WheelTurn) => void) {
  const turn = useEffectEvent(onTurn);
  useEffect(() => {
    const element = ref.current;
    if (!element) return;

    const onWheel = (event: WheelEvent) => {
      event.preventDefault();
      const box = element.getBoundingClientRect();
      const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
      // A pinch arrives as small turns with Ctrl held.
      const rate = event.ctrlKey ? 0.01 : 0.002;
      turn({
        factor: sideways ? 1 : Math.exp(-event.deltaY * rate),
        sidewaysPixels: sideways ? event.deltaX || event.deltaY : 0,
        x: event.clientX - box.left,
        y: event.clientY - box.top,
        box,
      });
    };
    element.addEventListener("wheel", onWheel, { passive: false });
    return () => element.removeEventListener("wheel", onWheel);
  }, [ref]);
}
