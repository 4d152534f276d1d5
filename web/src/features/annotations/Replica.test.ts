import { expect, test, vi } from "vitest";
import type { AnnotationSnapshot, StoredAnnotation } from "@/shared/api/annotations";
import { accepted, emptySnapshot, newConflicts, withPending } from "./changes";
import { Replica } from "./Replica";
import { ada, ben, click, stored } from "./sample";

const boardOf = (...annotations: StoredAnnotation[]): AnnotationSnapshot => ({
  ...emptySnapshot,
  revision: annotations.length,
  annotations,
});
const adding = (added: StoredAnnotation) => ({ revision: added.revision, added, removed: null, overruled: {} });

function replicaOf(...snapshots: AnnotationSnapshot[]) {
  const fetchSnapshot = vi.fn(() => Promise.resolve(snapshots.shift() as AnnotationSnapshot));
  const replica = new Replica(fetchSnapshot, () => undefined, new AbortController().signal);
  replica.catchUp();
  return {
    replica,
    fetchSnapshot,
    reaches: (snapshot: AnnotationSnapshot) =>
      vi.waitFor(() => expect(replica.snapshot).toEqual(snapshot), { interval: 1 }),
  };
}

test("news that overtakes a snapshot is laid over it, and news that it holds is not repeated", async () => {
  const { replica, fetchSnapshot, reaches } = replicaOf(boardOf(stored(1)));
  replica.hear(adding(stored(1)));
  replica.hear(adding(stored(2)));
  await reaches(boardOf(stored(1), stored(2)));
  expect(fetchSnapshot).toHaveBeenCalledOnce();
});

test("a gap in the revisions fetches the snapshot again", async () => {
  const whole = boardOf(stored(1), stored(2));
  const { replica, reaches } = replicaOf(boardOf(), whole);
  await reaches(boardOf());
  replica.hear(adding(stored(2)));
  await reaches(whole);
});

test("a late answer does not bring back an annotation that has since been removed", () => {
  expect(accepted(stored(1))({ ...emptySnapshot, revision: 2 }).annotations).toEqual([]);
});

test("a pending edit shows at once, and only once when the server turns out to have it", () => {
  const pending = [{ at: 1, command: { verb: "annotate", id: "r1", annotation: click(1) } } as const];
  expect(withPending(boardOf(), pending, ada).annotations).toMatchObject([{ id: "r1", revision: Infinity }]);
  expect(withPending(boardOf(stored(1)), pending, ada).annotations).toEqual([stored(1)]);
});

test("a conflict is news to its two people, once, and not when they are one", () => {
  const earlier = { ...stored(1, click(9, "toward"), ada), overruledBy: "r2" };
  const [before, after] = [boardOf(stored(1)), boardOf(earlier, stored(2, click(9, "away"), ben))];
  const cy = { id: "cy", name: "Cy" };
  expect([ada, ben, cy].map((person) => newConflicts(before, after, person).length)).toEqual([1, 1, 0]);
  expect(newConflicts(after, after, ada)).toEqual([]);
  expect(newConflicts(before, boardOf(earlier, stored(2, click(9, "away"), ada)), ada)).toEqual([]);
});
