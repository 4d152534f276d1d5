import { create } from "zustand";
import { importTake, uploadTake } from "../api/uploadTake";
import { type CaptureDraft, draftOf, faultIn, optionsOf } from "../takes/captureDraft";
import { queryKeys, reload } from "../takes/queries";

/** A file on its way to becoming a take. */
export interface Upload {
  key: number;
  file: File;
  /** An archive brings its own options. */
  kind: "footage" | "archive";
  draft: CaptureDraft;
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
}));

let nextKey = 0;

export function addUploads(files: Iterable<File>, kind: Upload["kind"] = "footage") {
  const { draft } = useUploads.getState();
  const added = [...files].map((file): Upload => ({
    key: nextKey++,
    file,
    kind,
    draft,
    status: "waiting",
    share: 0,
    aborter: new AbortController(),
  }));
  change((uploads) => [...uploads, ...added]);
}

export function removeUpload({ key, aborter }: Upload) {
  aborter.abort();
  change((uploads) => uploads.filter((upload) => upload.key !== key));
}

/** Tries again with the options as they now stand. */
export function retryUpload(upload: Upload) {
  patch(upload, { status: "waiting", share: 0, draft: useUploads.getState().draft });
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
    if (upload.kind === "archive") await importTake(upload.file, onProgress, upload.aborter.signal);
    else await uploadTake(upload.file, optionsOf(upload.draft), onProgress, upload.aborter.signal);
    void reload(queryKeys.lists);
    removeUpload(upload);
  } catch (error) {
    patch(upload, { status: "failed", error: (error as Error).message });
  }
}
