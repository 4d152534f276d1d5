import { listenForKeys } from "./listen";

/** How a pane's view is changed from the keyboard or by its buttons. */
export interface Steering {
  zoom: (factor: number) => void;
  /** In steps; right and down are positive. */
  move: (right: number, down: number) => void;
  fit: () => void;
}

export const zoomStep = 1.5;

export const steeringActions: Record<string, (steering: Steering) => void> = {
  "+": ({ zoom }) => zoom(zoomStep),
  "=": ({ zoom }) => zoom(zoomStep),
  "-": ({ zoom }) => zoom(1 / zoomStep),
  "0": ({ fit }) => fit(),
  w: ({ move }) => move(0, -1),
  a: ({ move }) => move(-1, 0),
  s: ({ move }) => move(0, 1),
  d: ({ move }) => move(1, 0),
};

export const steeringHelp = [
  { caps: ["+", "−"], label: "Zoom in, out" },
  { caps: ["W", "A", "S", "D"], label: "Pan, or orbit in 3D" },
  { caps: ["0"], label: "Fit" },
];

export const listenForSteering = (steering: () => Steering) =>
  listenForKeys((key) => {
    steeringActions[key]?.(steering());
    return key in steeringActions;
  });
