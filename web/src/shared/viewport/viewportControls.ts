import { listenForKeys } from "./listenForKeys";

/** How a pane's view is changed from the keyboard or by its buttons. */
export interface ViewportControls {
  zoom: (factor: number) => void;
  /** In steps; right and down are positive. */
  move: (right: number, down: number) => void;
  fit: () => void;
}

export const zoomStep = 1.5;

export const viewportActions: Record<string, (controls: ViewportControls) => void> = {
  "+": ({ zoom }) => zoom(zoomStep),
  "=": ({ zoom }) => zoom(zoomStep),
  "-": ({ zoom }) => zoom(1 / zoomStep),
  "0": ({ fit }) => fit(),
  w: ({ move }) => move(0, -1),
  a: ({ move }) => move(-1, 0),
  s: ({ move }) => move(0, 1),
  d: ({ move }) => move(1, 0),
};

export const viewportHelp = [
  { caps: ["+", "−"], label: "Zoom in, out" },
  { caps: ["W", "A", "S", "D"], label: "Pan, or orbit in 3D" },
  { caps: ["0"], label: "Fit" },
];

export const listenForViewportKeys = (controls: () => ViewportControls) =>
  listenForKeys((key) => {
    viewportActions[key]?.(controls());
    return key in viewportActions;
  });
