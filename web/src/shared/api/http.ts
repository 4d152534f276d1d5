import { ApiError } from "./ApiError";
import { useMe } from "./me";
import type { Answer, Method, RequestBody, Route, RouteParameters } from "./routeTypes";
import { urlOf } from "./urlOf";

/** A write on a connection that has silently died would otherwise hang for minutes, and the outbox behind it. */
const patienceMilliseconds = 30_000;

type Write<M extends Method, R extends Route<M>> = RouteParameters<M, R> & { body?: RequestBody<M, R> };

export async function read<R extends Route<"get">>(
  route: R,
  parameters: RouteParameters<"get", R>,
  signal?: AbortSignal,
) {
  const response = await request(urlOf(route, parameters), { signal, cache: "no-cache" });
  return (await response.json()) as Answer<"get", R>;
}

export async function send<M extends Method, R extends Route<M>>(method: M, route: R, write: Write<M, R>) {
  await request(urlOf<R, M>(route, write), withBody(method, write.body));
}

/** Sends, and reads the answer. */
export async function exchange<M extends Method, R extends Route<M>>(method: M, route: R, write: Write<M, R>) {
  const response = await request(urlOf<R, M>(route, write), withBody(method, write.body));
  return (await response.json()) as Answer<M, R>;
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

const withBody = (method: Method, body: unknown) => ({
  method: method.toUpperCase(),
  signal: AbortSignal.timeout(patienceMilliseconds),
  ...(body !== undefined && { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) }),
});
