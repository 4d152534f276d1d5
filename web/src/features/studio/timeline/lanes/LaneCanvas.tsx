import { type PointerEvent, useRef } from "react";
import { useEditor, useStudio } from "../../ui/context";
import { type Drawing, useDrawing } from "../../ui/useDrawing";
import { type Lane, markerAt } from "./lane";

const reachPixels = 8;

/** The ruler or one lane. A press on one of its markers opens that; any other is left to the playhead. */
export function LaneCanvas({ className, drawing }: { className: string; drawing: Drawing & Pick<Lane, "markers"> }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const canvas = useRef<HTMLCanvasElement>(null);
  useDrawing(canvas, drawing);

  function markerUnder({ nativeEvent, currentTarget, shiftKey }: PointerEvent) {
    const state = studio.getState();
    const framesPerPixel = state.range.span / currentTarget.clientWidth;
    const frame = state.range.start + nativeEvent.offsetX * framesPerPixel;
    const row = nativeEvent.offsetY < currentTarget.clientHeight / 2 ? 0 : 1;
    return shiftKey ? undefined : markerAt(drawing.markers?.(state) ?? [], frame, row, reachPixels * framesPerPixel);
  }

  return (
    <canvas
      ref={canvas}
      className={className}
      onPointerMove={(move) => (move.currentTarget.title = markerUnder(move)?.title ?? "")}
      onPointerDown={(press) => {
        const marker = press.button === 0 && markerUnder(press);
        if (!marker) return;
        press.stopPropagation();
        marker.open(studio, editor);
      }}
    />
  );
}
