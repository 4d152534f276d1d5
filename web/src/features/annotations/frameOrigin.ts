import type { Annotation } from "@/shared/api/annotations";

/**
 * Something with the take's `frameOrigin` at the time that its frames were chosen, which keeps it on its moment of the
 * footage if the take is trimmed while it waits to be sent or undone. What an earlier release left in a browser has none.
 */
export type WithOrigin<T> = T & { frameOrigin?: number };

/** The annotation by the frames that count from another origin. Only the first view is ever trimmed. */
export function countedFrom(origin: number, { frameOrigin = origin, ...fields }: WithOrigin<Annotation>): Annotation {
  const shift = fields.view === 0 ? frameOrigin - origin : 0;
  return "lastFrame" in fields
    ? { ...fields, frame: fields.frame + shift, lastFrame: fields.lastFrame + shift }
    : { ...fields, frame: fields.frame + shift };
}
