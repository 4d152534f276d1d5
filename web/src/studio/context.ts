import { createContext, use } from "react";
import { useStore } from "zustand";
import type { Studio, StudioState } from "./state";

export const StudioContext = createContext<Studio | null>(null);

export function useStudio() {
  const studio = use(StudioContext);
  if (!studio) throw new Error("This component belongs inside a Studio.");
  return studio;
}

/** One field of the state. The component renders again only when that field changes. */
export const useStudioState = <Key extends keyof StudioState>(key: Key) => useStore(useStudio(), (state) => state[key]);
