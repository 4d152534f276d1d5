import type { Annotated, Board, Comment, Mark, Person, StoredAnnotation } from "../api/board";
import type { Owed } from "./Outbox";

/** Each of these may be applied twice, since the hub and the answer to a request both bring news of a change. */
export type Change = (board: Board) => Board;

export const emptyBoard: Board = { revision: -1, annotations: [], comments: [], marks: [] };

export const annotated =
  ({ revision, added, removed, overruled }: Annotated): Change =>
  (board) =>
    revision !== board.revision + 1
      ? board
      : {
          ...board,
          revision,
          annotations: [...without(board.annotations, added?.id ?? removed), ...(added ? [added] : [])]
            .map((one) => (one.id in overruled ? { ...one, overruledBy: overruled[one.id] ?? null } : one))
            .sort((a, b) => a.revision - b.revision),
        };

/** Shows an accepted annotation until the board reaches its revision. From then on the board knows better. */
export const accepted =
  (stored: StoredAnnotation): Change =>
  (board) =>
    stored.revision <= board.revision
      ? board
      : { ...board, annotations: [...without(board.annotations, stored.id), stored] };

export const withdrawn =
  (id: string): Change =>
  (board) => ({ ...board, annotations: without(board.annotations, id) });

export const commented =
  (comment: Comment): Change =>
  (board) => ({ ...board, comments: [...without(board.comments, comment.id), comment] });

export const uncommented =
  (id: string): Change =>
  (board) => ({ ...board, comments: without(board.comments, id) });

export const marked =
  (mark: Mark): Change =>
  (board) => {
    const known = board.marks.find(({ half, frame }) => half === mark.half && frame === mark.frame);
    if (known && Date.parse(known.at) > Date.parse(mark.at)) return board;
    return { ...board, marks: [...board.marks.filter((other) => other !== known), mark] };
  };

/** The board as it will be once the server has what the page owes it. */
export const withOwed = (board: Board, owed: readonly Owed[], author: Person) =>
  owed.reduce((board, { deed, at }) => {
    const made = { id: deed.id, author, createdAt: new Date(at).toISOString() };
    switch (deed.verb) {
      case "annotate":
        return board.annotations.some(({ id }) => id === deed.id)
          ? board
          : accepted({ ...deed.annotation, ...made, revision: Infinity, overruledBy: null })(board);
      case "withdraw":
        return withdrawn(deed.id)(board);
      case "comment":
        return commented({ ...made, frame: deed.frame, text: deed.text })(board);
      case "uncomment":
        return uncommented(deed.id)(board);
    }
  }, board);

export interface Overruling {
  earlier: StoredAnnotation;
  later: StoredAnnotation;
}

/** Where, between two boards, this person and another have come to contradict each other. */
export function newOverrulings(before: Board, after: Board, person: Person): Overruling[] {
  const known = new Map(before.annotations.map(({ id, overruledBy }) => [id, overruledBy]));
  return after.annotations.flatMap((earlier) => {
    if (!earlier.overruledBy || known.get(earlier.id)) return [];
    const later = after.annotations.find(({ id }) => id === earlier.overruledBy);
    return later && (earlier.author.id === person.id) !== (later.author.id === person.id) ? [{ earlier, later }] : [];
  });
}

const without = <T extends { id: string }>(list: readonly T[], id: string | null) =>
  list.filter((one) => one.id !== id);
