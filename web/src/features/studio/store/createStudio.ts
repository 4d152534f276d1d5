import { createStore } from "zustand";
import type { Motion } from "@/shared/motion/motion";
import { initialState, type StudioState } from "../state/state";
import { layoutActions } from "./layoutActions";
import { playbackActions } from "./playbackActions";
import { reviewActions } from "./reviewActions";
import { selectionActions } from "./selectionActions";
import { serverActions } from "./serverActions";
import type { Store } from "./Store";
import { timelineActions } from "./timelineActions";
import { videoActions } from "./videoActions";

export type Studio = ReturnType<typeof createStudio>;

/** The state of one open take. Anything may read and watch it, but only the named actions change it. */
export function createStudio(motion: Motion, start: Partial<StudioState> = {}) {
  const { getState, getInitialState, subscribe, setState } = createStore(() => initialState(motion, start));
  const store: Store = { get: getState, set: setState };
  return {
    getState,
    getInitialState,
    subscribe,

    /** Calls back whenever one of these fields changes, and returns the way to stop. */
    watch: (keys: (keyof StudioState)[], onChange: (state: StudioState) => void) =>
      subscribe((state, before) => keys.some((key) => state[key] !== before[key]) && onChange(getState())),

    ...playbackActions(store),
    ...timelineActions(store),
    ...videoActions(store),
    ...layoutActions(store),
    ...selectionActions(store),
    ...reviewActions(store),
    ...serverActions(store),
  };
}
