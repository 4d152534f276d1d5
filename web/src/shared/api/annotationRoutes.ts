import type {
  Annotation,
  AnnotationSnapshot,
  Comment,
  FrameInterval,
  KeyframeStatus,
  StoredAnnotation,
} from "./annotations";
import { exchange, read, request, send } from "./http";
import type { Keyframe, LookAlikeQuery, Review } from "./review";
import { takeUrl } from "./takeRoutes";

export const getSnapshot = (take: string, signal: AbortSignal) =>
  read<AnnotationSnapshot>(`${takeUrl(take)}/board`, signal);
export const getReview = (take: string, signal: AbortSignal) => read<Review>(`${takeUrl(take)}/review`, signal);
export const getKeyframes = (take: string, signal: AbortSignal) =>
  read<Keyframe[]>(`${takeUrl(take)}/keyframes`, signal);
export const getLookAlikes = (take: string, { view, frame, half }: LookAlikeQuery, signal: AbortSignal) =>
  read<FrameInterval[]>(`${takeUrl(take)}/look-alikes?view=${view}&frame=${frame}&half=${half}`, signal);

export async function getPoses(take: string, signal: AbortSignal) {
  const response = await request(`${takeUrl(take)}/poses`, { signal, cache: "no-store" });
  const revision = Number(response.headers.get("X-Mocap-Revision"));
  return { revision, packed: new Float32Array(await response.arrayBuffer()) };
}

export const addAnnotation = (take: string, id: string, annotation: Annotation) =>
  exchange<StoredAnnotation>("POST", `${takeUrl(take)}/annotations`, { ...annotation, id });
export const removeAnnotation = (take: string, id: string) => send("DELETE", `${takeUrl(take)}/annotations/${id}`);
export const addComment = (take: string, id: string, frame: number, text: string) =>
  exchange<Comment>("POST", `${takeUrl(take)}/comments`, { id, frame, text });
export const removeComment = (take: string, id: string) => send("DELETE", `${takeUrl(take)}/comments/${id}`);
export const setKeyframeStatus = (
  take: string,
  { half, frame }: Pick<Keyframe, "half" | "frame">,
  state: KeyframeStatus["state"],
  force: boolean,
) => exchange<KeyframeStatus>("PUT", `${takeUrl(take)}/keyframes/${half}/${frame}`, { state, force });
