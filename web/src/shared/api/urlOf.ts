import type { Method, Route, RouteParameters } from "./routeTypes";

type Value = string | number | boolean;

/** A route's address. A list in the query repeats its name, and what is undefined is left out. */
export function urlOf<R extends Route<M>, M extends Method = "get">(route: R, parameters: RouteParameters<M, R>) {
  const { path = {}, query = {} } = parameters as {
    path?: Record<string, Value>;
    query?: Record<string, Value | Value[] | undefined>;
  };
  const address = route.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(path[name] ?? ""));
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  );
  return `/api/v1${address}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ""}`;
}
