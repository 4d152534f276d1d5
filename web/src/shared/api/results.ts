import { read, request } from "./http";
import type { Route, RouteParameters, Schemas } from "./routeTypes";
import { urlOf } from "./urlOf";

export type MotionJson = Schemas["MotionJson"];
export type AnglesJson = Schemas["AnglesJson"];
export type Silhouettes = Schemas["SilhouettesJson"];

type ExtensionIn<R> = R extends `/takes/{id}/motion.${infer Extension}` ? Extension : never;
export type MotionFormat = ExtensionIn<Route<"get">>;
type ExportQuery = RouteParameters<"get", `/takes/{id}/motion.${MotionFormat}`>["query"];

export const motionUrl = (id: string, format: MotionFormat, query?: ExportQuery) =>
  urlOf(`/takes/{id}/motion.${format}`, { path: { id }, query });
export const bodyGlbUrl = (id: string) => urlOf("/takes/{id}/body.glb", { path: { id } });
export const calibrationUrl = (id: string) => urlOf("/takes/{id}/calibration.toml", { path: { id } });

export async function getPackedMotion(id: string, signal: AbortSignal) {
  const response = await request(urlOf("/takes/{id}/packed", { path: { id } }), { signal, cache: "no-store" });
  return response.arrayBuffer();
}

export async function getPoses(id: string, signal: AbortSignal) {
  const response = await request(urlOf("/takes/{id}/poses", { path: { id } }), { signal, cache: "no-store" });
  const revision = Number(response.headers.get("X-Mocap-Revision"));
  return { revision, packed: new Float32Array(await response.arrayBuffer()) };
}

export const getBody = (id: string, signal: AbortSignal) => read("/takes/{id}/body", { path: { id } }, signal);

export const getAngles = (
  id: string,
  query: RouteParameters<"get", "/takes/{id}/angles.json">["query"],
  signal: AbortSignal,
) => read("/takes/{id}/angles.json", { path: { id }, query }, signal);

export const getSilhouettes = (id: string, view: number, signal: AbortSignal) =>
  read("/takes/{id}/views/{view}/silhouettes.json", { path: { id, view } }, signal);
