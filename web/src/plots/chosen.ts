import { create } from "zustand";
import { lastingShelf } from "../ui/shelf";

/** More would leave the video no room. */
export const mostPlots = 4;

/** The labels of the angles on show. They hold for every take, and through reloads. */
export const useChosen = create(() => ({ labels: lastingShelf.get<string[]>("plots") ?? [] }));

/** A plot too many pushes out the oldest. */
export function togglePlot(label: string) {
  const before = useChosen.getState().labels;
  const labels = before.includes(label)
    ? before.filter((other) => other !== label)
    : [...before, label].slice(-mostPlots);
  useChosen.setState({ labels });
  lastingShelf.put("plots", labels);
}
