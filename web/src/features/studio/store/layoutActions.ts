import type { Pane, Tab, Toggle, Viewpoint } from "../state/state";
import type { Store } from "./Store";

/** The panes, the side panel, the switches and the 3D view's viewpoint. */
export const layoutActions = ({ get, set }: Store) => ({
  toggle: (key: Toggle) => set({ [key]: !get()[key] }),

  turnOff: (key: Toggle) => set({ [key]: false }),

  activatePane: (activePane: Pane) => set({ activePane }),

  openTab: (tab: Tab) => set({ tab, showPanel: true }),

  toggleDetails: () => set({ tab: "details", showPanel: !get().showPanel || get().tab !== "details" }),

  lookFrom: (viewpoint: Viewpoint) => {
    // By way of "free", so that choosing a viewpoint again aims it afresh.
    set({ viewpoint: "free" });
    set({ viewpoint });
  },

  /** The user has orbited away from the viewpoint. */
  leaveViewpoint: () => set({ viewpoint: "free" }),

  setCommentDraft: (commentDraft: string) => set({ commentDraft }),
});
