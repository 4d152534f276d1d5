import { ApiError } from "./ApiError";
import type { RequestBody } from "./routeTypes";
import type { RunOptions } from "./take";
import { urlOf } from "./urlOf";

type PartName = keyof RequestBody<"post", "/takes", "multipart/form-data">;

/** An upload's files, by the name of their part. Several videos are the views of one take. */
export type Parts = Partial<Record<PartName, File | File[]>>;

/** Sends videos, keypoints or both as a new take. */
export function uploadTake(
  files: Parts,
  { heightMetres, focalLengthMillimetres, performer, footage, offsetsSeconds }: RunOptions,
  onProgress: (share: number) => void,
  signal: AbortSignal,
) {
  const fields: Partial<Record<PartName, string | number | null>> = {
    height: heightMetres,
    focalLength: focalLengthMillimetres,
    performer: performer && JSON.stringify({ lengthsMetres: performer.lengthsMetres }),
    start: footage.startSeconds,
    end: footage.endSeconds,
    fps: footage.framesPerSecond,
    tracker: footage.tracker,
    preset: footage.preset,
    offsets: offsetsSeconds?.map((seconds) => seconds ?? "auto").join() ?? null,
    size: footage.width && `${footage.width}x${footage.height}`,
  };
  // The fields go first, so that the server can refuse them before it has stored the video.
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value !== null) form.append(name, String(value));
  for (const [name, some] of Object.entries(files)) for (const file of [some ?? []].flat()) form.append(name, file);

  return post("/takes", form, onProgress, signal);
}

export const importTake = (archive: File, onProgress: (share: number) => void, signal: AbortSignal) =>
  post("/takes/import", archive.slice(0, archive.size, "application/zip"), onProgress, signal);

/** By XMLHttpRequest, because fetch reports no upload progress. */
export function post(
  route: "/takes" | "/takes/import" | "/calibrations",
  body: FormData | Blob,
  onProgress: (share: number) => void,
  signal: AbortSignal,
) {
  return new Promise<void>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => event.lengthComputable && onProgress(event.loaded / event.total);
    request.onload = () =>
      request.status < 300 ? resolve() : reject(ApiError.fromAnswer(request.status, request.responseText));
    request.onerror = request.onabort = () =>
      reject(new ApiError("The upload broke off: the server cannot be reached, or the file cannot be read.", null));
    signal.addEventListener("abort", () => request.abort());
    request.open("POST", urlOf<typeof route, "post">(route, {}));
    request.send(body);
  });
}
