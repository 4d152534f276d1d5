import { create } from "zustand";

interface DropTarget {
  title: string;
  detail: string;
  take: (files: File[]) => void;
}

/** Set by a page that has its own use for dropped files, which otherwise become takes. */
export const useDropTarget = create<{ target: DropTarget | null }>(() => ({ target: null }));
