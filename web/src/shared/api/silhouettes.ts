import { read } from "./http";
import { takeUrl } from "./takeRoutes";

export interface Silhouettes {
  /** Of a grid that covers the picture. */
  width: number;
  height: number;
  /** For each frame of the view's video, polygons as x, y, x, y… through the grid's pixels. One inside another is a gap. */
  frames: number[][][];
}

export const getSilhouettes = (id: string, view: number, signal: AbortSignal) =>
  read<Silhouettes>(`${takeUrl(id)}/views/${view}/silhouettes.json`, signal);
