import { ApiError } from "./ApiError";
import type { CaptureOptions, Take, TakeList } from "./take";

export const takesUrl = "/api/v1/takes";

const takeUrl = (id: string) => `${takesUrl}/${encodeURIComponent(id)}`;

export const videoUrl = (id: string) => `${takeUrl(id)}/views/0/video.mp4`;

export const thumbnailUrl = (id: string) => `${takeUrl(id)}/views/0/thumbnail.jpg`;

export const motionUrl = (id: string, format: string) => `${takeUrl(id)}/motion.${format}`;

export const listTakes = (offset: number, limit: number, signal: AbortSignal) =>
  read<TakeList>(`${takesUrl}?offset=${offset}&limit=${limit}`, signal);

export const getTake = (id: string, signal: AbortSignal) => read<Take>(takeUrl(id), signal);

export const renameTake = (id: string, name: string) => send("PATCH", takeUrl(id), { name });

export const cancelTake = (id: string) => send("POST", `${takeUrl(id)}/cancel`);

/** Without options, the take keeps those it has. */
export const retryTake = (id: string, options?: CaptureOptions) => send("POST", `${takeUrl(id)}/retry`, options);

export const deleteTake = (id: string) => send("DELETE", takeUrl(id));

export async function read<T>(url: string, signal: AbortSignal) {
  const response = await request(url, { signal, cache: "no-cache" });
  return (await response.json()) as T;
}

async function send(method: string, url: string, body?: object) {
  await request(url, {
    method,
    ...(body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) }),
  });
}

async function request(url: string, init: RequestInit) {
  const response = await fetch(url, init).catch(() => {
    throw ApiError.unreachable();
  });
  if (!response.ok) throw ApiError.fromAnswer(response.status, await response.text());
  return response;
}
