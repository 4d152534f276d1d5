import { copyFrameLink } from "../frameLink";
import type { Studio, Toggle, Viewpoint } from "../state";
import { listenForKeys } from "./listen";

export interface Shortcut {
  /** As printed on the sheet. */
  caps: string[];
  label: string;
  /** By `KeyboardEvent.key`, letters in lower case. */
  actions?: Record<string, (studio: Studio, event: KeyboardEvent) => void>;
}

export const frameFieldId = "frame-field";

export const viewpoints: { viewpoint: Viewpoint; label: string; key: string }[] = [
  { viewpoint: "orbit", label: "Orbit", key: "1" },
  { viewpoint: "front", label: "Front", key: "2" },
  { viewpoint: "side", label: "Side", key: "3" },
  { viewpoint: "top", label: "Top", key: "4" },
  { viewpoint: "camera", label: "Camera", key: "5" },
];

const toggle = (key: string, label: string, field: Toggle): Shortcut => ({
  caps: [key.toUpperCase()],
  label,
  actions: { [key]: (studio, event) => event.repeat || studio.toggle(field) },
});

const stride = (event: KeyboardEvent) => (event.shiftKey ? 10 : 1);

/** Both the keys and the sheet that lists them come from here. */
export const shortcuts: Record<string, Shortcut[]> = {
  Playback: [
    {
      caps: ["Space"],
      label: "Play or pause",
      actions: { " ": (studio, event) => event.repeat || studio.togglePlay() },
    },
    {
      caps: ["←", "→"],
      label: "One frame back, on",
      actions: {
        ArrowLeft: (studio, event) => studio.step(-stride(event)),
        ArrowRight: (studio, event) => studio.step(stride(event)),
      },
    },
    { caps: ["Shift", "←", "→"], label: "Ten frames back, on" },
    {
      caps: ["Home", "End"],
      label: "First, last frame",
      actions: { Home: (studio) => studio.seek(0), End: (studio) => studio.seek(Infinity) },
    },
    { caps: ["G"], label: "Go to a frame", actions: { g: () => document.getElementById(frameFieldId)?.focus() } },
    {
      caps: ["[", "]"],
      label: "Slower, faster",
      actions: { "[": (studio) => studio.changeSpeed(-1), "]": (studio) => studio.changeSpeed(1) },
    },
    toggle("l", "Loop", "loop"),
    { caps: ["C"], label: "Copy a link to this frame", actions: { c: (studio) => void copyFrameLink(studio) } },
  ],
  "3D view": [
    ...viewpoints.map(({ viewpoint, label, key }): Shortcut => ({
      caps: [key],
      label,
      actions: { [key]: (studio) => studio.lookFrom(viewpoint) },
    })),
    toggle("f", "Follow the performer", "follow"),
  ],
  Show: [
    toggle("o", "Skeleton over the video", "showSkeleton"),
    toggle("k", "Tracker's keypoints", "showKeypoints"),
    toggle("i", "Details", "showDetails"),
    toggle("?", "This sheet", "showShortcuts"),
  ],
};

export const listenForShortcuts = (studio: Studio) =>
  listenForKeys((key, event) => {
    const action = Object.values(shortcuts)
      .flat()
      .find(({ actions }) => actions?.[key])?.actions?.[key];
    action?.(studio, event);
    return action !== undefined;
  });
