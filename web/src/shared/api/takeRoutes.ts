import { read, send } from "./http";
import type { RunOptions } from "./take";
import { urlOf } from "./urlOf";

export const videoUrl = (id: string, view = 0) => urlOf("/takes/{id}/views/{view}/video.mp4", { path: { id, view } });
export const thumbnailUrl = (id: string) => urlOf("/takes/{id}/views/{view}/thumbnail.jpg", { path: { id, view: 0 } });
export const archiveUrl = (id: string) => urlOf("/takes/{id}/archive.zip", { path: { id } });

export const getQueue = (signal: AbortSignal) => read("/queue", {}, signal);
export const listTakes = (offset: number, limit: number, signal: AbortSignal) =>
  read("/takes", { query: { offset, limit } }, signal);
export const getTake = (id: string, signal: AbortSignal) => read("/takes/{id}", { path: { id } }, signal);
export const renameTake = (id: string, name: string) => send("patch", "/takes/{id}", { path: { id }, body: { name } });
export const cancelTake = (id: string) => send("post", "/takes/{id}/cancel", { path: { id } });
export const retryTake = (id: string, options: RunOptions) =>
  send("post", "/takes/{id}/retry", { path: { id }, body: options });
/** With the options of the last run, also if that did not finish. */
export const retryAttempt = (id: string) =>
  send("post", "/takes/{id}/retry", { path: { id }, query: { attempted: true } });
export const restoreResult = (id: string, resultId: string) =>
  send("post", "/takes/{id}/earlier-results/{resultId}/restore", { path: { id, resultId } });
export const deleteTake = (id: string) => send("delete", "/takes/{id}", { path: { id } });
