import { read, send } from "./http";
import type { Queue, RunOptions, Take, TakeList } from "./take";

export const takesUrl = "/api/v1/takes";

export const takeUrl = (id: string) => `${takesUrl}/${encodeURIComponent(id)}`;

export const videoUrl = (id: string, view = 0) => `${takeUrl(id)}/views/${view}/video.mp4`;

export const thumbnailUrl = (id: string) => `${takeUrl(id)}/views/0/thumbnail.jpg`;

export const motionUrl = (id: string, format: string) => `${takeUrl(id)}/motion.${format}`;
export const calibrationUrl = (id: string) => `${takeUrl(id)}/calibration.toml`;
export const archiveUrl = (id: string) => `${takeUrl(id)}/archive.zip`;

export const getQueue = (signal: AbortSignal) => read<Queue>("/api/v1/queue", signal);
export const listTakes = (offset: number, limit: number, signal: AbortSignal) =>
  read<TakeList>(`${takesUrl}?offset=${offset}&limit=${limit}`, signal);

export const getTake = (id: string, signal: AbortSignal) => read<Take>(takeUrl(id), signal);

export const renameTake = (id: string, name: string) => send("PATCH", takeUrl(id), { name });

export const cancelTake = (id: string) => send("POST", `${takeUrl(id)}/cancel`);

/** Without options, the take keeps those it has. */
export const retryTake = (id: string, options?: RunOptions) => send("POST", `${takeUrl(id)}/retry`, options);

export const deleteTake = (id: string) => send("DELETE", takeUrl(id));
