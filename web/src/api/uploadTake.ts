import { ApiError } from "./ApiError";
import { takesUrl } from "./routes";
import type { CaptureOptions } from "./take";

/** Sends a video as a new take. */
export function uploadTake(
  video: File,
  options: CaptureOptions,
  onProgress: (share: number) => void,
  signal: AbortSignal,
) {
  // The fields go first, so that the server can refuse them before it has stored the video.
  const form = new FormData();
  if (options.heightMetres !== null) form.append("height", String(options.heightMetres));
  if (options.focalLengthMillimetres !== null) form.append("focalLength", String(options.focalLengthMillimetres));
  form.append("video", video);

  return post(takesUrl, form, onProgress, signal);
}

export const importTake = (archive: File, onProgress: (share: number) => void, signal: AbortSignal) =>
  post(`${takesUrl}/import`, archive.slice(0, archive.size, "application/zip"), onProgress, signal);

/** By XMLHttpRequest, because fetch reports no upload progress. */
function post(url: string, body: FormData | Blob, onProgress: (share: number) => void, signal: AbortSignal) {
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
