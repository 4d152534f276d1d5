import type { Silhouettes } from "@/shared/api/results";
import { lastFrameOf, type Motion } from "@/shared/motion/motion";
import type { BodyShape } from "@/shared/motion/useBody";
import { type PictureZoom, wholePicture } from "@/shared/viewport/pictureZoom";
import { type EditingState, unedited } from "./editingState";
import { type VisibleRange, wholeTake } from "./visibleRange";

export type Pane = "video" | "scene" | "timeline";

export type Tab = "edit" | "keyframes" | "activity" | "details";

/** "across" is square to the source camera's line of sight, and "free" wherever the user has orbited to. */
export type Viewpoint = "orbit" | "front" | "side" | "top" | "camera" | "across" | "free";

/** All that the studio shows follows from this. The actions in ../store change it. */
export type StudioState = Readonly<ViewingState & EditingState>;

interface ViewingState {
  motion: Motion;

  /** The playhead: the frame that was asked for. */
  frame: number;
  /** The frame that the video has confirmed. Everything drawn beside or over the video uses this one. */
  shownFrame: number;
  playing: boolean;
  loop: boolean;
  speed: number;
  range: VisibleRange;

  /** The one that fills the video pane and takes the edits, by its place among the motion's views. */
  view: number;
  /** The take's frame that the video of each view but the first has confirmed, by that place. */
  presented: Readonly<Record<number, number | undefined>>;
  picture: "loading" | "ready" | "missing";
  pictureZoom: PictureZoom;
  showSkeleton: boolean;
  showKeypoints: boolean;
  showSilhouette: boolean;
  /** By the motion's views, while they are shown. */
  silhouettes: readonly Silhouettes[];

  viewpoint: Viewpoint;
  follow: boolean;
  /** Null until it has loaded. */
  body: BodyShape | null;
  showBones: boolean;
  showCloud: boolean;

  /** The pane that the zoom and move keys control. */
  activePane: Pane;
  showPanel: boolean;
  tab: Tab;
  showShortcuts: boolean;
}

export const viewOf = ({ motion, view }: StudioState) => motion.views[view] ?? motion.views[0];

/** The switches, which need no other field to change with them. */
export type Toggle = "loop" | "follow" | "lookAlikes" | Extract<keyof StudioState, `show${Capitalize<string>}`>;

export const speeds = [0.1, 0.25, 0.5, 1, 2];

export function initialState(motion: Motion, start: Partial<StudioState>): StudioState {
  const firstFrame = clampFrame(motion, start.frame ?? 0);
  return {
    ...unedited,
    motion,
    playing: false,
    loop: true,
    speed: 1,
    range: wholeTake(motion.times.length),
    view: 0,
    presented: {},
    picture: "loading",
    pictureZoom: wholePicture,
    showSkeleton: true,
    showKeypoints: false,
    showSilhouette: false,
    silhouettes: [],
    viewpoint: "orbit",
    follow: true,
    body: null,
    showBones: false,
    showCloud: false,
    activePane: "timeline",
    showPanel: true,
    tab: "edit",
    showShortcuts: false,
    ...start,
    frame: firstFrame,
    shownFrame: firstFrame,
  };
}

export const clampFrame = (motion: Motion, frame: number) =>
  Math.max(0, Math.min(Math.floor(frame), lastFrameOf(motion)));
