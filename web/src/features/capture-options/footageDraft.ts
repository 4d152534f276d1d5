import type { Footage } from "@/shared/api/take";
import { numberIn } from "./captureDraft";

/** The range and rate as typed, and the tracker with its preset. */
export type FootageDraft = Record<"startSeconds" | "endSeconds" | "framesPerSecond", string> &
  Pick<Footage, "tracker" | "preset">;

export const wholeFootage: Footage = {
  startSeconds: null,
  endSeconds: null,
  framesPerSecond: null,
  width: null,
  height: null,
  person: null,
  tracker: "neural",
  preset: "balanced",
  box: null,
};

export const footageDraftOf = (footage = wholeFootage): FootageDraft => ({
  startSeconds: String(footage.startSeconds ?? ""),
  endSeconds: String(footage.endSeconds ?? ""),
  framesPerSecond: String(footage.framesPerSecond ?? ""),
  tracker: footage.tracker,
  preset: footage.preset,
});

/** @throws A sentence that names the field at fault. */
export function footageOf(draft: FootageDraft, before = wholeFootage): Footage {
  const [startSeconds, endSeconds] = rangeIn(draft.startSeconds, draft.endSeconds);
  const framesPerSecond = rateIn(draft.framesPerSecond);

  // A pick's or a box's time counts from the range's start. One that the new range or rate would misplace is dropped.
  function moved<T extends { seconds: number }>(place: T | null) {
    if (!place) return null;
    const seconds = place.seconds + (before.startSeconds ?? 0) - (startSeconds ?? 0);
    const shifts = startSeconds !== before.startSeconds;
    const holds =
      seconds >= 0 &&
      framesPerSecond === before.framesPerSecond &&
      (framesPerSecond === null ? seconds + (startSeconds ?? 0) <= (endSeconds ?? Infinity) : !shifts);
    return holds ? (shifts ? { ...place, seconds } : place) : null;
  }

  const [person, box] = [moved(before.person), moved(before.box)];
  return {
    ...before,
    startSeconds,
    endSeconds,
    framesPerSecond,
    person,
    box,
    tracker: draft.tracker,
    preset: draft.preset,
  };
}

/** Each end in seconds or as 1:02.5, or empty. */
export function rangeIn(startText: string, endText: string) {
  const [start, end] = [secondsIn(startText, "Start"), secondsIn(endText, "End")];
  if (end !== null && end <= (start ?? 0)) throw new Error("End must come after the start.");
  return [start, end] as const;
}

export function rateIn(text: string) {
  const rate = numberIn(text);
  if (rate !== null && !(rate >= 1 && rate <= 2000)) throw new Error("The frame rate must be from 1 to 2000 fps.");
  return rate;
}

function secondsIn(text: string, label: string) {
  if (text.trim() === "") return null;
  if (!/^(\d+:){0,2}(\d+([.,]\d*)?|[.,]\d+)$/.test(text.trim()))
    throw new Error(`${label} must be a time, such as 2.5 or 1:05.`);
  return text.split(":").reduce((seconds, part) => 60 * seconds + (numberIn(part) ?? 0), 0);
}
