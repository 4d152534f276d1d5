import type { Person } from "@/shared/api/annotations";

/** Apart from the hues that mean left, right and selected. */
const colours = ["#f58fc6", "#5fe0c8", "#b9a4ff", "#f2dc7d", "#ff9d9d", "#9fe6ff", "#8fe39a", "#e6b8f5"];

export const colourOf = ({ id }: Person) =>
  colours[[...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65521, 0) % colours.length] as string;

/** "AL" for Ada Lovelace, and "G42" for Guest 42. */
export const initialsOf = ({ name }: Person) =>
  name
    .trim()
    .split(/\s+/, 2)
    .map((word) => (/^\d\d$/.test(word) ? word : [...word][0]))
    .join("")
    .toUpperCase();
