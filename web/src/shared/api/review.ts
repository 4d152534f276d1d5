import type { BodyHalf } from "./annotations";
import { read } from "./http";
import type { Schemas } from "./routeTypes";

export type Question = Schemas["QuestionResource"];
export type Review = Schemas["ReviewResource"];
export type Keyframe = Schemas["Keyframe"];

/** Half of the body at one of the take's frames, as one view sees it. */
export interface LookAlikeQuery {
  /** The view's index. */
  view: number;
  frame: number;
  half: BodyHalf;
}

export const getReview = (id: string, signal: AbortSignal) => read("/takes/{id}/review", { path: { id } }, signal);
export const getKeyframes = (id: string, signal: AbortSignal) =>
  read("/takes/{id}/keyframes", { path: { id } }, signal);
export const getLookAlikes = (id: string, query: LookAlikeQuery, signal: AbortSignal) =>
  read("/takes/{id}/look-alikes", { path: { id }, query }, signal);
