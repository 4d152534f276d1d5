import { ApiError } from "./ApiError";
import { useMe } from "./me";

/** A write on a connection that has silently died would otherwise hang for minutes, and the outbox behind it. */
const patienceMilliseconds = 30_000;

export async function read<T>(url: string, signal?: AbortSignal) {
  const response = await request(url, { signal, cache: "no-cache" });
  return (await response.json()) as T;
}

export async function send(method: string, url: string, body?: object) {
  await request(url, withBody(method, body));
}

/** Sends, and reads the answer. */
export async function exchange<T>(method: string, url: string, body?: object) {
  const response = await request(url, withBody(method, body));
  return (await response.json()) as T;
}

export async function request(url: string, init: Omit<RequestInit, "headers"> & { headers?: Record<string, string> }) {
  const { id, name } = useMe.getState();
  const headers = { "X-Person-Id": id, "X-Person-Name": encodeURIComponent(name), ...init.headers };
  const response = await fetch(url, { ...init, headers }).catch(() => {
    throw ApiError.unreachable();
  });
  if (!response.ok) throw ApiError.fromAnswer(response.status, await response.text());
  return response;
}

const withBody = (method: string, body?: object) => ({
  method,
  signal: AbortSignal.timeout(patienceMilliseconds),
  ...(body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) }),
});
