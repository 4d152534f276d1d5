import { createContext, use } from "react";
import { useStore } from "zustand";
import type { Editor } from "../editing/Editor";
import type { StudioState } from "../state/state";
import type { Studio } from "../store/createStudio";

export const StudioContext = createContext<Studio | null>(null);

export const EditorContext = createContext<Editor | null>(null);

export function useEditor() {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This component belongs inside a Studio.");
  return editor;
}

export function useStudio() {
  const studio = use(StudioContext);
  if (!studio) throw new Error("This component belongs inside a Studio.");
  return studio;
}

/** One field of the state. The component renders again only when that field changes. */
export const useStudioState = <Key extends keyof StudioState>(key: Key) => useStore(useStudio(), (state) => state[key]);
