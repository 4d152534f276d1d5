import { createStore } from "zustand";
import type { Silhouettes } from "@/shared/api/results";
import { lastFrameOf, type Motion } from "@/shared/motion/motion";
import type { BodyShape } from "@/shared/motion/useBody";
import { type PictureZoom, wholePicture } from "@/shared/viewport/pictureZoom";
import { type EditingState, unedited } from "./editingState";
import { revealed, type VisibleRange, wholeTake } from "./visibleRange";

export type Pane = "video" | "scene" | "timeline";

export type Tab = "edit" | "keyframes" | "activity" | "details";

/** "across" is square to the source camera's line of sight, and "free" wherever the user has orbited to. */
export type Viewpoint = "orbit" | "front" | "side" | "top" | "camera" | "across" | "free";

/** All that the studio shows follows from this. */
export interface StudioState extends EditingState {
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
  presented: Record<number, number | undefined>;
  picture: "loading" | "ready" | "missing";
  pictureZoom: PictureZoom;
  showSkeleton: boolean;
  showKeypoints: boolean;
  showSilhouette: boolean;
  /** By the motion's views, while they are shown. */
  silhouettes: Silhouettes[];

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

export type Toggle = { [Key in keyof StudioState]: StudioState[Key] extends boolean ? Key : never }[keyof StudioState];

export const speeds = [0.1, 0.25, 0.5, 1, 2];

export type Studio = ReturnType<typeof createStudio>;

/** The state of one open take, and the changes to it that have rules. */
export function createStudio(motion: Motion, start: Partial<StudioState> = {}) {
  const firstFrame = clampFrame(motion, start.frame ?? 0);
  const store = createStore<StudioState>(() => ({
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
  }));
  const { getState: get, setState: set } = store;

  function playheadAt(wanted: number) {
    const { motion, range } = get();
    const frame = clampFrame(motion, wanted);
    return { frame, range: revealed(range, frame, motion.times.length), draggedJoint: null };
  }

  return {
    ...store,

    /** Moves the playhead, and stops there. */
    seek: (frame: number) => set({ ...playheadAt(frame), playing: false }),

    step: (frames: number) => set({ ...playheadAt(get().frame + frames), playing: false }),

    /** Playback has reached this frame. */
    advance: (frame: number) => set({ ...playheadAt(frame), shownFrame: clampFrame(get().motion, frame) }),

    togglePlay() {
      const { playing, frame, motion } = get();
      set({ playing: !playing, draggedJoint: null, ...(!playing && frame === lastFrameOf(motion) && playheadAt(0)) });
    },

    changeSpeed: (steps: number) => set(({ speed }) => ({ speed: speeds[speeds.indexOf(speed) + steps] ?? speed })),

    lookFrom(viewpoint: Viewpoint) {
      // By way of "free", so that choosing a viewpoint again aims it afresh.
      set({ viewpoint: "free" });
      set({ viewpoint });
    },

    /** Counts round, past the last view to the first. */
    showView(place: number) {
      const view = place % get().motion.views.length;
      if (view !== get().view) set({ view, pictureZoom: wholePicture, draggedJoint: null, hover: null });
    },

    toggle: (key: Toggle) => set((state) => ({ [key]: !state[key] })),

    allowEditing: (canEdit: boolean) =>
      set({ canEdit, draggedJoint: null, span: null, reviewing: false, question: null }),

    openTab: (tab: Tab) => set({ tab, showPanel: true }),

    /** Selects a bone and shows its two solutions. A viewpoint that the user chose is left alone. */
    select(selection: string | null) {
      set({ selection, draggedJoint: null });
      if (!selection || !get().canEdit) return;
      set({ tab: "edit", showPanel: true });
      if (get().viewpoint === "orbit") set({ viewpoint: "across" });
    },

    /** Chooses the frames between two, in either order. */
    selectSpan(from: number, to: number) {
      const [a, b] = [clampFrame(get().motion, from), clampFrame(get().motion, to)];
      if (get().canEdit)
        set({
          span: [Math.min(a, b), Math.max(a, b)],
          selection: null,
          reviewing: false,
          question: null,
          tab: "edit",
          showPanel: true,
        });
    },

    /** Moves one end of the chosen frames to the playhead; the other gives way if it must. */
    moveSpanEnd(end: "first" | "last") {
      const { span, frame } = get();
      const [first, last] = span ?? [frame, frame];
      this.selectSpan(frame, end === "first" ? Math.max(last, frame) : Math.min(first, frame));
    },

    /** Swaps in a newer result, and keeps the user's place. */
    showMotion(motion: Motion) {
      const before = get();
      set({
        motion,
        view: before.view < motion.views.length ? before.view : 0,
        frame: clampFrame(motion, before.frame),
        shownFrame: clampFrame(motion, before.shownFrame),
        range: motion.times.length === before.motion.times.length ? before.range : wholeTake(motion.times.length),
      });
    },

    /** Calls back whenever one of these fields changes, and returns the way to stop. */
    watch: (keys: (keyof StudioState)[], onChange: (state: StudioState) => void) =>
      store.subscribe((state, before) => keys.some((key) => state[key] !== before[key]) && onChange(get())),
  };
}

const clampFrame = (motion: Motion, frame: number) => Math.max(0, Math.min(Math.floor(frame), lastFrameOf(motion)));
