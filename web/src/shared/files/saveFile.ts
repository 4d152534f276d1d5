/** Long enough for any browser to have begun the download. */
const keptMilliseconds = 60_000;

/** Emoji, Persian and the Indic scripts are spelt with joiners, and a region's flag with tags after a black one. */
const spelling = /[^\p{ASCII}\p{C}\p{Z}](?:\u200C|\u200D)|\u{1F3F4}[\u{E0020}-\u{E007E}]+\u{E007F}/u;
const invisible = new RegExp(`(${spelling.source})|[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]`, "gu");

/** Without the characters that show nothing, some of which reverse the text after them and so disguise an extension. */
export const visibleName = (name: string) => name.replace(invisible, "$1");

export function saveFile(content: Blob, name: string) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: visibleName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), keptMilliseconds);
}
