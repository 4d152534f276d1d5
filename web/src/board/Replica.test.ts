import { expect, test, vi } from "vitest";
import type { Board, StoredAnnotation } from "../api/board";
import { accepted, emptyBoard, newOverrulings, withOwed } from "./changes";
import { Replica } from "./Replica";
import { ada, ben, click, stored } from "./sample";

const boardOf = (...annotations: StoredAnnotation[]): Board => ({
  ...emptyBoard,
  revision: annotations.length,
  annotations,
});
const adding = (added: StoredAnnotation) => ({ revision: added.revision, added, removed: null, overruled: {} });

function replicaOf(...snapshots: Board[]) {
  const fetchBoard = vi.fn(() => Promise.resolve(snapshots.shift() as Board));
  const replica = new Replica(fetchBoard, () => undefined, new AbortController().signal);
  replica.catchUp();
  return {
    replica,
    fetchBoard,
    reaches: (board: Board) => vi.waitFor(() => expect(replica.board).toEqual(board), { interval: 1 }),
  };
}

test("news that overtakes a snapshot is laid over it, and news that it holds is not repeated", async () => {
  const { replica, fetchBoard, reaches } = replicaOf(boardOf(stored(1)));
  replica.hear(adding(stored(1)));
  replica.hear(adding(stored(2)));
  await reaches(boardOf(stored(1), stored(2)));
  expect(fetchBoard).toHaveBeenCalledOnce();
});

test("a gap in the revisions fetches the board again", async () => {
  const whole = boardOf(stored(1), stored(2));
  const { replica, reaches } = replicaOf(boardOf(), whole);
  await reaches(boardOf());
  replica.hear(adding(stored(2)));
  await reaches(whole);
});

test("a late answer does not bring back an annotation that has since been removed", () => {
  expect(accepted(stored(1))({ ...emptyBoard, revision: 2 }).annotations).toEqual([]);
});

test("an owed edit shows at once, and only once when the server turns out to have it", () => {
  const owed = [{ at: 1, deed: { verb: "annotate", id: "r1", annotation: click(1) } } as const];
  expect(withOwed(boardOf(), owed, ada).annotations).toMatchObject([{ id: "r1", revision: Infinity }]);
  expect(withOwed(boardOf(stored(1)), owed, ada).annotations).toEqual([stored(1)]);
});

test("an overruling is news to its two people, once, and not when they are one", () => {
  const earlier = { ...stored(1, click(9, "toward"), ada), overruledBy: "r2" };
  const [before, after] = [boardOf(stored(1)), boardOf(earlier, stored(2, click(9, "away"), ben))];
  const cy = { id: "cy", name: "Cy" };
  expect([ada, ben, cy].map((person) => newOverrulings(before, after, person).length)).toEqual([1, 1, 0]);
  expect(newOverrulings(after, after, ada)).toEqual([]);
  expect(newOverrulings(before, boardOf(earlier, stored(2, click(9, "away"), ada)), ada)).toEqual([]);
});
