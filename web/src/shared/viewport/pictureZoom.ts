export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** From a pixel of the source video to where the pane shows it. */
export type ToPane = (pixel: Point) => Point;

/** How a picture sits in its pane, whatever the size of either. */
export interface PictureZoom {
  /** 1 fits the whole picture. */
  factor: number;
  /** The point in the middle of the pane, as shares of the picture's width and height. */
  centre: Point;
}

export const wholePicture: PictureZoom = { factor: 1, centre: { x: 0.5, y: 0.5 } };

const largestFactor = 16;

/** pane point = (left, top) + scale × picture pixel. */
export function placement({ factor, centre }: PictureZoom, picture: Size, pane: Size) {
  const scale = factor * Math.min(pane.width / picture.width, pane.height / picture.height);
  const [width, height] = [picture.width * scale, picture.height * scale];
  return {
    scale,
    width,
    height,
    left: pane.width / 2 - kept(centre.x, pane.width / width) * width,
    top: pane.height / 2 - kept(centre.y, pane.height / height) * height,
  };
}

/** Zooms by a factor, and carries what lay under the pane point `from` to the pane point `to`. */
export function moved(zoom: PictureZoom, picture: Size, pane: Size, by: number, from: Point, to = from): PictureZoom {
  const before = placement(zoom, picture, pane);
  const factor = Math.max(1, Math.min(zoom.factor * by, largestFactor));
  const after = placement({ ...zoom, factor }, picture, pane);
  return {
    factor,
    centre: {
      x: (from.x - before.left) / before.width + (pane.width / 2 - to.x) / after.width,
      y: (from.y - before.top) / before.height + (pane.height / 2 - to.y) / after.height,
    },
  };
}

/** Centres a picture that is smaller than the pane, and keeps the edges of a larger one out of it. */
function kept(centre: number, visibleShare: number) {
  const margin = Math.min(visibleShare, 1) / 2;
  return Math.max(margin, Math.min(centre, 1 - margin));
}
