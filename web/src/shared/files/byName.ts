/** Files that come together are put in one order everywhere, so that a take's videos, masks and cameras line up. */
export const byName = (files: Iterable<File> | null) =>
  [...(files ?? [])].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
