import type { Annotation, Direction, Person, StoredAnnotation } from "@/shared/api/annotations";
import type { JsonStorage } from "@/shared/storage/jsonStorage";

/** For tests. */
export const [ada, ben] = [
  { id: "ada", name: "Ada" },
  { id: "ben", name: "Ben" },
];

export const click = (frame: number, direction: Direction = "toward"): Annotation => ({
  kind: "depth",
  view: 0,
  frame,
  bone: "LeftForeArm",
  direction,
});

/** Its id is "r" and its revision. */
export const stored = (revision: number, annotation = click(revision), author: Person = ada): StoredAnnotation => ({
  ...annotation,
  id: `r${revision}`,
  revision,
  author,
  createdAt: "2026-01-01T00:00:00Z",
  overruledBy: null,
});

export function memoryStorage(): JsonStorage {
  const texts = new Map<string, string>();
  return {
    get: <T>(key: string) => (JSON.parse(texts.get(key) ?? "null") as T) ?? undefined,
    put: (key, value) => (value === undefined ? texts.delete(key) : texts.set(key, JSON.stringify(value))),
    keys: () => [...texts.keys()].sort(),
  };
}
