import type { Annotation, Comment, KeyframeStatus } from "@/shared/api/annotations";
import { exchange, read, send } from "@/shared/api/http";
import type { WithOrigin } from "./frameOrigin";

export const getSnapshot = (id: string, signal: AbortSignal) => read("/takes/{id}/board", { path: { id } }, signal);

export const addAnnotation = (id: string, annotationId: string, annotation: WithOrigin<Annotation>) =>
  exchange("post", "/takes/{id}/annotations", { path: { id }, body: { ...annotation, id: annotationId } });
export const removeAnnotation = (id: string, annotationId: string) =>
  send("delete", "/takes/{id}/annotations/{annotationId}", { path: { id, annotationId } });

export const addComment = (id: string, comment: WithOrigin<Pick<Comment, "id" | "frame" | "text">>) =>
  exchange("post", "/takes/{id}/comments", { path: { id }, body: comment });
export const removeComment = (id: string, commentId: string) =>
  send("delete", "/takes/{id}/comments/{commentId}", { path: { id, commentId } });

export const setKeyframeStatus = (
  id: string,
  { half, frame }: Pick<KeyframeStatus, "half" | "frame">,
  state: KeyframeStatus["state"],
  force: boolean,
) => exchange("put", "/takes/{id}/keyframes/{half}/{frame}", { path: { id, half, frame }, body: { state, force } });
