export const formatPercent = (share: number) => `${Math.floor(share * 100)}%`;

export const formatCount = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Minutes and seconds, such as 1:02.350. */
export function formatClock(seconds: number, decimals = 3) {
  const rounded = Number(seconds.toFixed(decimals));
  const rest = (rounded % 60).toFixed(decimals);
  return `${Math.floor(rounded / 60)}:${rest.padStart(decimals ? decimals + 3 : 2, "0")}`;
}

export const formatDuration = (seconds: number) =>
  seconds < 59.95 ? `${seconds.toFixed(1)} s` : formatClock(seconds, 0);

export function formatBytes(bytes: number) {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

export function formatDate(iso: string) {
  const date = new Date(iso);
  const thisYear = date.getFullYear() === new Date().getFullYear();
  return date.toLocaleString(undefined, {
    month: "short",
    day: "numeric",
    ...(thisYear ? { hour: "numeric", minute: "2-digit" } : { year: "numeric" }),
  });
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const formatFrames = ([first, last]: readonly [number, number]) =>
  first === last ? `frame ${first}` : `frames ${first}–${last}`;
