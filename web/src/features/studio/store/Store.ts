import type { StudioState } from "../state/state";

/** Write access to the state. Only the actions in this folder are given it. */
export interface Store {
  get: () => StudioState;
  set: (change: Partial<StudioState>) => void;
}
