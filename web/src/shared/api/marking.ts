import { read } from "./http";
import type { Schemas } from "./routeTypes";

export type Marking = Schemas["MarkingResource"];
export type FrameToMark = Schemas["FrameToMark"];

export const getMarking = (id: string, signal: AbortSignal) => read("/takes/{id}/marking", { path: { id } }, signal);
