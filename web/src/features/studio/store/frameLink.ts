import { showToast } from "@/shared/ui/toasts";
import type { Studio } from "./createStudio";

export const frameInAddress = () => Number(new URLSearchParams(location.search).get("frame")) || 0;

/** Writes the playhead into the address once it rests, so that a reload or a bookmark returns to it. */
export function keepFrameInAddress(studio: Studio) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unwatch = studio.watch(["frame", "playing"], ({ frame, playing }) => {
    clearTimeout(timer);
    if (!playing) timer = setTimeout(() => writeAddress(frame), 300);
  });
  return () => {
    clearTimeout(timer);
    unwatch();
  };
}

export async function copyFrameLink(studio: Studio) {
  const { frame } = studio.getState();
  writeAddress(frame);
  try {
    await navigator.clipboard.writeText(location.href);
    showToast(`Link to frame ${frame} copied`);
  } catch {
    // Browsers offer the clipboard only over HTTPS and on this machine.
    showToast(`The link to frame ${frame} is in the address bar. Copy it from there.`);
  }
}

const writeAddress = (frame: number) => history.replaceState(null, "", `?frame=${frame}`);
