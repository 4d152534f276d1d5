import { videoUrl } from "../api/routes";
import type { Take } from "../api/take";

/** A new range or rate leaves a new preview at the same address, which the browser must not take from its cache. */
export const previewUrl = ({ id, footage }: Take, view: number) =>
  `${videoUrl(id, view)}?frames=${[footage.startSeconds, footage.endSeconds, footage.framesPerSecond].join()}`;
