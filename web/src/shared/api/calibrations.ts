import { read, request, send } from "./http";
import type { Schemas } from "./routeTypes";
import { post } from "./uploadTake";
import { urlOf } from "./urlOf";

export type Calibration = Schemas["CalibrationResource"];
export type CalibratedCamera = Schemas["CalibratedCamera"];

export const listCalibrations = (signal: AbortSignal) => read("/calibrations", {}, signal);
export const camerasUrl = (calibrationId: string) =>
  urlOf("/calibrations/{calibrationId}/cameras.toml", { path: { calibrationId } });
export const readCameras = async (id: string) =>
  new File([await (await request(camerasUrl(id), {})).blob()], "cameras.toml");
export const deleteCalibration = (calibrationId: string) =>
  send("delete", "/calibrations/{calibrationId}", { path: { calibrationId } });

export function uploadCalibration(videos: File[], bar: string, onProgress: (share: number) => void) {
  // The length goes first, so that the server can refuse it before it has stored the videos.
  const form = new FormData();
  form.append("bar", bar);
  for (const video of videos) form.append("video", video);
  return post("/calibrations", form, onProgress, new AbortController().signal);
}
