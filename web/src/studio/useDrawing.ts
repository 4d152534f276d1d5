import { type RefObject, useEffect } from "react";
import { useStudio } from "./context";
import type { StudioState } from "./state";
import type { Size } from "./video/pictureZoom";

export interface Drawing {
  /** The fields that the drawing shows. */
  fields: (keyof StudioState)[];
  /** In CSS pixels, on a cleared canvas. */
  draw: (pen: CanvasRenderingContext2D, size: Size, state: StudioState) => void;
}

/** Keeps a canvas drawn: again when its size or one of its fields changes, and at no other time. */
export function useDrawing(canvasRef: RefObject<HTMLCanvasElement | null>, drawing: Drawing) {
  const studio = useStudio();
  useEffect(() => {
    const canvas = canvasRef.current;
    const pen = canvas?.getContext("2d");
    if (!canvas || !pen) return;

    const size = { width: 0, height: 0 };
    const draw = () => {
      if (!size.width || !size.height) return;
      pen.reset();
      pen.scale(canvas.width / size.width, canvas.height / size.height);
      drawing.draw(pen, size, studio.getState());
    };
    const observer = new ResizeObserver(() => {
      Object.assign(size, { width: canvas.clientWidth, height: canvas.clientHeight });
      canvas.width = Math.round(size.width * devicePixelRatio);
      canvas.height = Math.round(size.height * devicePixelRatio);
      draw();
    });
    observer.observe(canvas);
    const unwatch = studio.watch(drawing.fields, draw);
    return () => {
      observer.disconnect();
      unwatch();
    };
  }, [studio, canvasRef, drawing]);
}
