import type { Preset, Tracker } from "@/shared/api/take";

export const trackers: Record<Tracker, { name: string; use: string }> = {
  neural: { name: "Neural", use: "For people in everyday video." },
  silhouette: { name: "Silhouette", use: "For any figure before a fixed camera. It needs no marks." },
  keyframes: { name: "Keyframes", use: "For any figure. You mark its joints on a few frames." },
};

export const presets: Record<Preset, { name: string; use: string }> = {
  balanced: { name: "Balanced", use: "Enough for most movement." },
  best: { name: "Best", use: "For fast or unusual movement. It takes two to three times as long." },
};
