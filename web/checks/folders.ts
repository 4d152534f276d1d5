/** One module's import of another, each by its path under `src`. */
export type Import = readonly [from: string, to: string];

/** A module may import from its own layer and from those before it. */
const layers = ["shared", "features", "pages", "app", "main.tsx"];

/** Imports that reach up into a later layer, from one page into another, or from outside the layers. */
export const layerViolations = (imports: readonly Import[]) =>
  imports.filter(([from, to]) => {
    const [[fromLayer = "", fromFolder], [toLayer = "", toFolder]] = [from.split("/"), to.split("/")];
    if (fromLayer === "pages" && toLayer === "pages") return fromFolder !== toFolder;
    return !layers.includes(toLayer) || layers.indexOf(toLayer) > layers.indexOf(fromLayer);
  });

/**
 * The imports that lie on a circle of sibling folders, at any depth. A folder counts with all that is in it, and the
 * loose files beside it count as one more sibling. dependency-cruiser's rule for folders does not serve: it passes
 * a/x → b/y with b/z → a/w.
 */
export function circularImports(imports: readonly Import[]) {
  const edges = imports.map(siblingsOf);
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of edges) targets.set(from, (targets.get(from) ?? new Set<string>()).add(to));

  function reaches(start: string, goal: string) {
    const seen = new Set([start]);
    for (const folder of seen) targets.get(folder)?.forEach((next) => seen.add(next));
    return seen.has(goal);
  }
  return imports.filter((one) => {
    const [from, to] = siblingsOf(one);
    return from !== to && reaches(to, from);
  });
}

/** The two folders at which the paths part. "." stands for a folder's loose files. */
function siblingsOf([from, to]: Import): [string, string] {
  const [a, b] = [from.split("/").with(-1, "."), to.split("/").with(-1, ".")];
  const depth = a.findIndex((name, index) => name === "." || name !== b[index]) + 1;
  return [a.slice(0, depth).join("/"), b.slice(0, depth).join("/")];
}
