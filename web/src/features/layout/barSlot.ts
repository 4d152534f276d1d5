import { create } from "zustand";

/** Where in the top bar the studio, which loads later, puts its own controls. */
export const useBarSlot = create<{ slot: HTMLElement | null }>(() => ({ slot: null }));

export const setBarSlot = (slot: HTMLElement | null) => useBarSlot.setState({ slot });
