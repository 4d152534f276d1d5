import { numberIn } from "../takes/captureDraft";

/** Null for a blank box. */
export function offsetIn(text: string) {
  const [, sign, digits = ""] = /^\s*([-−]?)(.*)$/s.exec(text) ?? [];
  const seconds = numberIn(digits);
  if (Number.isNaN(seconds) || (sign && seconds === null))
    throw new Error("A view's start must be a number of seconds, such as 1.25, or −1.25 if it started earlier.");
  return seconds && (sign ? -seconds : seconds);
}
