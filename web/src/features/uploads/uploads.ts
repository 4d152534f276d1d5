import { create } from "zustand";
import { queryKeys, reload } from "@/shared/api/queries";
import type { BoneLengths, Footage } from "@/shared/api/take";
import { importTake, type Parts, uploadTake } from "@/shared/api/uploadTake";
import { showToast } from "@/shared/ui/toasts";
import { type CaptureDraft, draftOf, faultIn, optionsOf } from "@/features/capture-options/captureDraft";
import { wholeFootage } from "@/features/capture-options/footageDraft";
import { noSilhouetteFiles, type SilhouetteFiles } from "./silhouetteFiles";

export interface KeypointFiles {
  keypoints: File;
  video?: File;
}

/** The videos of one take, in order. */
export interface ViewFiles {
  videos: File[];
  calibration?: File;
  offsetsSeconds?: (number | null)[];
}

export const videoTypes = "video/*,.mkv,.mts,.m2ts,.mxf,.wmv,.avi,.gif";

/** A file on its way to becoming a take. */
export interface Upload {
  key: number;
  file: File;
  /** An archive brings its own options. */
  kind: "footage" | "archive";
  /** What is sent in place of the file. */
  parts?: Parts;
  offsetsSeconds?: ViewFiles["offsetsSeconds"];
  /** The size and rate that were given for keypoints. */
  picture?: Partial<Footage>;
  draft: CaptureDraft;
  performer: BoneLengths | null;
  footage: Footage;
  silhouette: SilhouetteFiles;
  status: "waiting" | "sending" | "failed";
  share: number;
  error?: string;
  aborter: AbortController;
}

/** Browsers keep six connections to a server, and the page needs some of them meanwhile. */
const mostAtOnce = 2;

export const useUploads = create(() => ({
  uploads: [] as Upload[],
  /** The options for the files that are added next. */
  draft: draftOf(),
  performer: null as BoneLengths | null,
  footage: wholeFootage,
  silhouette: noSilhouetteFiles,
  /** Keypoints about which the user is being asked. */
  pendingKeypoints: null as KeypointFiles | null,
  /** The views that the user is putting together. */
  pendingViews: null as ViewFiles | null,
}));

let nextKey = 0;

/** Keypoints wait for the user to say more. A lone video that comes with them is taken to be theirs. */
export function addFiles(files: File[]) {
  const calibration = files.find(({ name }) => /\.toml$/i.test(name));
  if (calibration)
    return useUploads.setState({ pendingViews: { videos: files.filter((file) => file !== calibration), calibration } });

  const [keypoints, ...moreKeypoints] = files.filter(({ name }) => /\.(json|zip)$/i.test(name));
  const videos = files.filter((file) => file !== keypoints);
  if (moreKeypoints.length > 0)
    return showToast("Add one file of keypoints at a time. OpenPose's files go together in one zip.", "danger");

  const video = keypoints && videos.length === 1 ? videos.pop() : undefined;
  if (keypoints) useUploads.setState({ pendingKeypoints: { keypoints, video } });
  addUploads(videos);
}

export function addUploads(files: Iterable<File>, kind: Upload["kind"] = "footage") {
  const added = [...files].map((file) => uploadOf(file, kind));
  change((uploads) => [...uploads, ...added]);
}

export function addKeypoints(files: KeypointFiles, picture: Partial<Footage>) {
  const added = { ...uploadOf(files.video ?? files.keypoints, "footage"), parts: files, picture };
  change((uploads) => [...uploads, added]);
}

export function addViews({ videos, calibration, offsetsSeconds }: ViewFiles) {
  const added = videos.slice(0, 1).map((first) => uploadOf(first, "footage"));
  const parts = { calibration, video: videos };
  change((uploads) => [...uploads, ...added.map((upload) => ({ ...upload, parts, offsetsSeconds }))]);
}

const uploadOf = (file: File, kind: Upload["kind"]): Upload => ({
  key: nextKey++,
  file,
  kind,
  ...optionsInForce(),
  status: "waiting",
  share: 0,
  aborter: new AbortController(),
});

function optionsInForce() {
  const { draft, performer, footage, silhouette } = useUploads.getState();
  return { draft, performer, footage, silhouette };
}

export function removeUpload({ key, aborter }: Upload) {
  aborter.abort();
  change((uploads) => uploads.filter((upload) => upload.key !== key));
}

/** Tries again with the options as they now stand. */
export function retryUpload(upload: Upload) {
  patch(upload, { status: "waiting", share: 0, ...optionsInForce() });
}

function patch({ key }: Upload, fields: Partial<Upload>) {
  change((uploads) => uploads.map((upload) => (upload.key === key ? { ...upload, ...fields } : upload)));
}

/** Changes the list, then starts the next upload if there is room for it. */
function change(edit: (uploads: Upload[]) => Upload[]) {
  const uploads = edit(useUploads.getState().uploads);
  useUploads.setState({ uploads });

  const next = uploads.find(({ status }) => status === "waiting");
  if (next && uploads.filter(({ status }) => status === "sending").length < mostAtOnce) void send(next);
}

async function send(upload: Upload) {
  const fault = upload.kind === "footage" && faultIn(upload.draft);
  if (fault) return patch(upload, { status: "failed", error: fault.message });

  patch(upload, { status: "sending" });
  try {
    const onProgress = (share: number) => patch(upload, { share });
    const { file, parts = { video: file }, draft, performer, footage, picture, offsetsSeconds } = upload;
    const options = { ...optionsOf(draft), performer, footage: { ...footage, ...picture }, offsetsSeconds };
    if (upload.kind === "archive") await importTake(file, onProgress, upload.aborter.signal);
    else await uploadTake({ ...upload.silhouette, ...parts }, options, onProgress, upload.aborter.signal);
    void reload(queryKeys.lists);
    removeUpload(upload);
  } catch (error) {
    patch(upload, { status: "failed", error: (error as Error).message });
  }
}
