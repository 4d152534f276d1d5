import type { Footage } from "@/shared/api/take";
import type { Motion } from "@/shared/motion/motion";
import { numberIn } from "./captureDraft";

/** Null for a blank box. */
export function offsetIn(text: string) {
  const [, sign, digits = ""] = /^\s*([-−]?)(.*)$/s.exec(text) ?? [];
  const seconds = numberIn(digits);
  if (Number.isNaN(seconds) || (sign && seconds === null))
    throw new Error("A view's start must be a number of seconds, such as 1.25, or −1.25 if it started earlier.");
  return seconds && (sign ? -seconds : seconds);
}

/**
 * A view's offset as it would be typed: from the start of the first file, where the motion's counts from the start of the
 * range. Unknown if either video was left out.
 */
export function foundOffset({ startSeconds }: Footage, { views }: Motion, index: number) {
  const view = views[0].index === 0 ? views.find((view) => view.index === index) : undefined;
  return view && view.offsetSeconds + (startSeconds ?? 0);
}
