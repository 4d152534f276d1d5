import { read, send } from "./http";
import type { Schemas } from "./routeTypes";
import type { BoneLengths } from "./take";

export type Performer = Schemas["PerformerResource"];

export const listPerformers = (signal: AbortSignal) => read("/performers", {}, signal);
export const savePerformer = (name: string, { lengthsMetres }: BoneLengths) =>
  send("post", "/performers", { body: { name, lengthsMetres } });
export const deletePerformer = (performerId: string) =>
  send("delete", "/performers/{performerId}", { path: { performerId } });
