import { useState } from "react";
import type { Take } from "@/shared/api/take";
import { videoUrl } from "@/shared/api/takeRoutes";
import type { Motion } from "@/shared/motion/motion";

/** A run with a new range or rate leaves a new preview at the same address, which the browser must not take from its cache. */
export function usePreviewUrl(take: Take, motion: Motion) {
  const [seen, setSeen] = useState({ motion, query: "" });
  if (motion !== seen.motion) setSeen({ motion, query: `?run=${encodeURIComponent(take.solvedAt ?? "")}` });
  return take.hasVideo ? (view: number) => videoUrl(take.id, view) + seen.query : undefined;
}
