import { ApiError } from "./ApiError";
import type { RunOptions } from "./take";
import { takesUrl } from "./takeRoutes";

/** An upload's files, by the name of their part. Several videos are the views of one take. */
export type Parts = Partial<Record<"video" | "keypoints" | "calibration" | "background" | "mask", File | File[]>>;

/** Sends videos, keypoints or both as a new take. */
export function uploadTake(
  files: Parts,
  { heightMetres, focalLengthMillimetres, performer, footage, offsetsSeconds }: RunOptions,
  onProgress: (share: number) => void,
  signal: AbortSignal,
) {
  const fields = {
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

  return post(takesUrl, form, onProgress, signal);
}

export const importTake = (archive: File, onProgress: (share: number) => void, signal: AbortSignal) =>
  post(`${takesUrl}/import`, archive.slice(0, archive.size, "application/zip"), onProgress, signal);

/** By XMLHttpRequest, because fetch reports no upload progress. */
export function post(url: string, body: FormData | Blob, onProgress: (share: number) => void, signal: AbortSignal) {
  return new Promise<void>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => event.lengthComputable && onProgress(event.loaded / event.total);
    request.onload = () =>
      request.status < 300 ? resolve() : reject(ApiError.fromAnswer(request.status, request.responseText));
    request.onerror = request.onabort = () =>
      reject(new ApiError("The upload broke off: the server cannot be reached, or the file cannot be read.", null));
    signal.addEventListener("abort", () => request.abort());
    request.open("POST", url);
    request.send(body);
  });
}
