const style = getComputedStyle(document.documentElement);
const colour = (name: string) => style.getPropertyValue(`--${name}`).trim();

/** The theme's colours, for what is drawn on a canvas. */
export const palette = {
  sunken: colour("sunken"),
  line: colour("line"),
  lineStrong: colour("line-strong"),
  muted: colour("muted"),
  accent: colour("accent"),
  warning: colour("warning"),
  danger: colour("danger"),
  toward: colour("toward"),
  away: colour("away"),
  left: colour("left"),
  right: colour("right"),
  centre: colour("text"),
};

/** Read once: each reading of a computed style makes the browser bring all styles up to date. */
const { fontFamily } = style;

export const canvasFont = (weight: number, pixels: number) => `${weight} ${pixels}px ${fontFamily}`;
