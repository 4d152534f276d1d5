import { read, request, send } from "./http";
import type { TakeStatus } from "./take";
import { post } from "./uploadTake";

type Triple = [number, number, number];

export interface CalibratedCamera {
  /** Metres from the middle of the waving, with Z roughly up. */
  position: Triple;
  direction: Triple;
  focalLengthMillimetres: number;
  frames: number;
  offsetSeconds: number;
  missPixels: number;
  coverage: number;
}

export interface Calibration {
  id: string;
  createdAt: string;
  barMetres: number;
  videos: string[];
  status: TakeStatus;
  progress: number;
  error: string | null;
  cameras: CalibratedCamera[];
  lengthErrorMetres: number | null;
  warnings: string[];
}

const calibrationsUrl = "/api/v1/calibrations";

export const listCalibrations = (signal: AbortSignal) => read<Calibration[]>(calibrationsUrl, signal);

export const camerasUrl = (id: string) => `${calibrationsUrl}/${encodeURIComponent(id)}/cameras.toml`;

export const readCameras = async (id: string) =>
  new File([await (await request(camerasUrl(id), {})).blob()], "cameras.toml");

export const deleteCalibration = (id: string) => send("DELETE", `${calibrationsUrl}/${encodeURIComponent(id)}`);

export function uploadCalibration(videos: File[], bar: string, onProgress: (share: number) => void) {
  // The length goes first, so that the server can refuse it before it has stored the videos.
  const form = new FormData();
  form.append("bar", bar);
  for (const video of videos) form.append("video", video);
  return post(calibrationsUrl, form, onProgress, new AbortController().signal);
}
