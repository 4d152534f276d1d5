import type {
  AnnotationChange,
  AnnotationSnapshot,
  Comment,
  KeyframeStatus,
  Person,
  StoredAnnotation,
} from "@/shared/api/annotations";
import type { PendingCommand } from "./Outbox";
import { countedFrom } from "./frameOrigin";

/** Each of these may be applied twice, since the hub and the answer to a request both bring news of a change. */
export type Change = (snapshot: AnnotationSnapshot) => AnnotationSnapshot;

export const emptySnapshot: AnnotationSnapshot = {
  revision: -1,
  frameOrigin: 0,
  outsideRange: 0,
  annotations: [],
  comments: [],
  marks: [],
};

export const annotated =
  ({ revision, added, removed, overruled }: AnnotationChange): Change =>
  (snapshot) =>
    revision !== snapshot.revision + 1
      ? snapshot
      : {
          ...snapshot,
          revision,
          annotations: [...without(snapshot.annotations, added?.id ?? removed), ...(added ? [added] : [])]
            .map((one) => (one.id in overruled ? { ...one, overruledBy: overruled[one.id] ?? null } : one))
            .sort((a, b) => a.revision - b.revision),
        };

/** Shows an accepted annotation until the snapshot reaches its revision. From then on the snapshot knows better. */
export const accepted =
  (stored: StoredAnnotation): Change =>
  (snapshot) =>
    stored.revision <= snapshot.revision
      ? snapshot
      : { ...snapshot, annotations: [...without(snapshot.annotations, stored.id), stored] };

export const withdrawn =
  (id: string): Change =>
  (snapshot) => ({ ...snapshot, annotations: without(snapshot.annotations, id) });

export const commented =
  (comment: Comment): Change =>
  (snapshot) => ({ ...snapshot, comments: [...without(snapshot.comments, comment.id), comment] });

export const uncommented =
  (id: string): Change =>
  (snapshot) => ({ ...snapshot, comments: without(snapshot.comments, id) });

export const keyframeStatusSet =
  (status: KeyframeStatus): Change =>
  (snapshot) => {
    const known = snapshot.marks.find(({ half, frame }) => half === status.half && frame === status.frame);
    if (known && Date.parse(known.at) > Date.parse(status.at)) return snapshot;
    return { ...snapshot, marks: [...snapshot.marks.filter((other) => other !== known), status] };
  };

/** The snapshot as it will be once the server has the pending commands. */
export const withPending = (snapshot: AnnotationSnapshot, pending: readonly PendingCommand[], author: Person) =>
  pending.reduce((snapshot, { command, at }) => {
    const made = { id: command.id, author, createdAt: new Date(at).toISOString() };
    switch (command.verb) {
      case "annotate":
        return snapshot.annotations.some(({ id }) => id === command.id)
          ? snapshot
          : accepted({
              ...countedFrom(snapshot.frameOrigin, command.annotation),
              ...made,
              revision: Infinity,
              overruledBy: null,
            })(snapshot);
      case "withdraw":
        return withdrawn(command.id)(snapshot);
      case "comment": {
        const { frame, text, frameOrigin = snapshot.frameOrigin } = command;
        return commented({ ...made, frame: frame + frameOrigin - snapshot.frameOrigin, text })(snapshot);
      }
      case "uncomment":
        return uncommented(command.id)(snapshot);
    }
  }, snapshot);

export interface Conflict {
  earlier: StoredAnnotation;
  later: StoredAnnotation;
}

/** Where, between two snapshots, this person and another have come to contradict each other. */
export function newConflicts(before: AnnotationSnapshot, after: AnnotationSnapshot, person: Person): Conflict[] {
  const known = new Map(before.annotations.map(({ id, overruledBy }) => [id, overruledBy]));
  return after.annotations.flatMap((earlier) => {
    if (!earlier.overruledBy || known.get(earlier.id)) return [];
    const later = after.annotations.find(({ id }) => id === earlier.overruledBy);
    return later && (earlier.author.id === person.id) !== (later.author.id === person.id) ? [{ earlier, later }] : [];
  });
}

const without = <T extends { id: string }>(list: readonly T[], id: string | null) =>
  list.filter((one) => one.id !== id);
