import type { components, paths } from "./schema";

/** The server's own types, as generated from its OpenAPI document. */
export type Schemas = components["schemas"];

type Routes = { [Path in keyof paths as Path extends `/api/v1${infer Rest}` ? Rest : never]: paths[Path] };

export type Method = "get" | "post" | "put" | "patch" | "delete";

/** The paths under /api/v1 that take a method, such as "/takes/{id}". */
export type Route<M extends Method> = {
  [R in keyof Routes]: Routes[R][M] extends { responses: object } ? R : never;
}[keyof Routes];

/** The values of a route's `path` and `query`. */
export type RouteParameters<M extends Method, R extends keyof Routes> = Routes[R][M] extends { parameters: infer P }
  ? Pick<P, keyof P & ("path" | "query")>
  : never;

export type RequestBody<
  M extends Method,
  R extends keyof Routes,
  Media extends string = "application/json",
> = Routes[R][M] extends { requestBody?: infer Body } ? ContentOf<Body, Media> : never;

/** Parsed. The document also offers a JSON file as a string of bytes, which is not how it is read here. */
export type Answer<M extends Method, R extends keyof Routes> = Routes[R][M] extends { responses: infer Responses }
  ? Exclude<ContentOf<Responses[keyof Responses & (200 | 201 | 202)], "application/json">, string>
  : never;

type ContentOf<Message, Media extends string> = Message extends { content: Record<Media, infer Content> }
  ? Content
  : never;
