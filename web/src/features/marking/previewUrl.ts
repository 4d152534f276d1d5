import type { Take } from "@/shared/api/take";
import { videoUrl } from "@/shared/api/takeRoutes";

/** A new range or rate leaves a new preview at the same address, which the browser must not take from its cache. */
export const previewUrl = ({ id, footage }: Take, view: number) =>
  `${videoUrl(id, view)}?frames=${[footage.startSeconds, footage.endSeconds, footage.framesPerSecond].join()}`;
