import { listenForKeys } from "@/shared/viewport/listenForKeys";
import type { Editor } from "../editing/Editor";
import type { Toggle, Viewpoint } from "../state/state";
import type { Studio } from "../store/createStudio";
import { copyFrameLink } from "../store/frameLink";
import { draggedJointActions, editShortcuts } from "./editShortcuts";

export type Action = (studio: Studio, event: KeyboardEvent, editor: Editor) => void;

export interface Shortcut {
  /** As printed on the sheet. */
  caps: string[];
  label: string;
  /** By `KeyboardEvent.key`, letters in lower case, and after "Ctrl+" with Ctrl or Command. */
  actions?: Record<string, Action>;
}

export const frameFieldId = "frame-field";

export const viewpoints: { viewpoint: Viewpoint; label: string; key: string }[] = [
  { viewpoint: "orbit", label: "Orbit", key: "1" },
  { viewpoint: "front", label: "Front", key: "2" },
  { viewpoint: "side", label: "Side", key: "3" },
  { viewpoint: "top", label: "Top", key: "4" },
  { viewpoint: "camera", label: "Camera", key: "5" },
  { viewpoint: "across", label: "Depth", key: "6" },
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
    toggle("b", "Bones through the body", "showBones"),
    toggle("p", "Matched surface points", "showCloud"),
  ],
  Show: [
    toggle("o", "Skeleton over the video", "showSkeleton"),
    toggle("k", "Tracker's keypoints", "showKeypoints"),
    toggle("u", "Silhouette tracker's outline", "showSilhouette"),
    {
      caps: ["X"],
      label: "Next camera's view",
      actions: { x: (studio) => studio.showView(studio.getState().view + 1) },
    },
    { caps: ["I"], label: "Details", actions: { i: (studio) => studio.toggleDetails() } },
    toggle("?", "This sheet", "showShortcuts"),
  ],
};

/** A viewer has no editing keys. */
export const shortcutsFor = (canEdit: boolean) => ({ ...shortcuts, ...(canEdit && editShortcuts) });

export const listenForShortcuts = (studio: Studio, editor: Editor) =>
  listenForKeys((key, event) => {
    const { draggedJoint, canEdit } = studio.getState();
    if (key === "Enter" && document.activeElement?.matches(".panel-body button")) return false;
    const action =
      (draggedJoint && draggedJointActions[key]) ??
      Object.values(shortcutsFor(canEdit))
        .flat()
        .find(({ actions }) => actions?.[key])?.actions?.[key];
    action?.(studio, event, editor);
    return action !== undefined;
  });
