import { create } from "zustand";
import { persistentStorage } from "@/shared/storage/jsonStorage";

/** More would leave the video no room. */
export const mostPlots = 4;

/** The labels of the angles on show. They hold for every take, and through reloads. */
export const useSelectedPlots = create(() => ({ labels: persistentStorage.get<string[]>("plots") ?? [] }));

/** A plot too many pushes out the oldest. */
export function togglePlot(label: string) {
  const before = useSelectedPlots.getState().labels;
  const labels = before.includes(label)
    ? before.filter((other) => other !== label)
    : [...before, label].slice(-mostPlots);
  useSelectedPlots.setState({ labels });
  persistentStorage.put("plots", labels);
}
