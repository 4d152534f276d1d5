import { type RefObject, useEffect } from "react";
import type { Size } from "@/shared/viewport/pictureZoom";
import type { StudioState } from "../state/state";
import { useStudio } from "./context";

export interface Drawing {
  /** The fields that the drawing shows. */
  fields: (keyof StudioState)[];
  /** In CSS pixels, on a cleared canvas. */
  draw: (ctx: CanvasRenderingContext2D, size: Size, state: StudioState) => void;
}

/** Keeps a canvas drawn: again when its size or one of its fields changes, and at no other time. */
export function useDrawing(canvasRef: RefObject<HTMLCanvasElement | null>, drawing: Drawing) {
  const studio = useStudio();
  useEffect(() => {
    const canvas = canvasRef.current;
    const ctx = canvas?.getContext("2d");
    if (!canvas || !ctx) return;

    const size = { width: 0, height: 0 };
    const draw = () => {
      if (!size.width || !size.height) return;
      ctx.reset();
      ctx.scale(canvas.width / size.width, canvas.height / size.height);
      drawing.draw(ctx, size, studio.getState());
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
