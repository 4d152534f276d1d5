import { createStore } from "zustand";
import type { Annotation, AnnotationSnapshot, KeyframeStatus, StoredAnnotation } from "@/shared/api/annotations";
import { useMe } from "@/shared/api/me";
import { newId } from "@/shared/api/newId";
import { isEditable, type Take } from "@/shared/api/take";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import { persistentStorage, tabStorage } from "@/shared/storage/jsonStorage";
import { showToast } from "@/shared/ui/toasts";
import {
  commented,
  type Conflict,
  emptySnapshot,
  keyframeStatusSet,
  newConflicts,
  uncommented,
  withPending,
} from "./changes";
import * as routes from "./editRoutes";
import { countedFrom } from "./frameOrigin";
import { History, type Step, type Steps } from "./History";
import { Outbox } from "./Outbox";
import { Replica } from "./Replica";
import { sendCommand } from "./sendCommand";

/** How long the announcement of a revision may trail the take's own news of it before it counts as lost. */
const patienceMilliseconds = 1000;

export interface EditState {
  /** The server's, with the user's pending changes laid on top. */
  snapshot: AnnotationSnapshot;
  pendingCount: number;
  steps: Steps;
}

export const noEdits: EditState = { snapshot: emptySnapshot, pendingCount: 0, steps: { done: [], undone: [] } };

/**
 * The one path by which any page edits a take. A change shows at once, waits in the outbox until the server has it, and
 * is ignored if the user may only look. Annotations count frames in their own view's video, as the server does.
 */
export class EditSession {
  private readonly store = createStore(() => noEdits);
  readonly getState = this.store.getState;
  readonly subscribe = this.store.subscribe;
  private connection?: { history: History; outbox: Outbox; replica: Replica };

  private frameOrigin: number;

  constructor(private take: Take) {
    this.frameOrigin = take.frameOrigin;
  }

  /** Keeps the state in step with the server's for as long as the channel lasts. */
  connect(channel: TakeChannel, onConflicts?: (conflicts: Conflict[]) => void) {
    const { takeId, signal } = channel;
    const owner = `${takeId}.${useMe.getState().id}`;

    const publish = () => {
      if (signal.aborted) return;
      const snapshot = withPending(replica.snapshot, outbox.pending, useMe.getState());
      this.store.setState({ snapshot, pendingCount: outbox.pending.length, steps: history.steps });
    };
    const replica = new Replica(
      () => routes.getSnapshot(takeId, signal),
      (before) => {
        const isFirst = before.revision === emptySnapshot.revision;
        const conflicts = isFirst ? [] : newConflicts(before, replica.snapshot, useMe.getState());
        if (conflicts.length > 0) onConflicts?.(conflicts);
        publish();
        // Not before the first snapshot, or a conflict with what an earlier visit left unsent would pass unnoticed.
        if (before.revision < replica.snapshot.revision) void outbox.open();
      },
      signal,
    );
    // It goes on sending when the take is left.
    const outbox = new Outbox(persistentStorage, `outbox.${owner}`, {
      deliver: async (command) => replica.apply(await sendCommand(takeId, command)),
      onRefused({ id }, error) {
        history.forget(id);
        showToast(`That was not saved. ${error.message}`, "danger");
      },
      onChange: publish,
    });
    const history = new History(tabStorage, `history.${owner}`, (command) => outbox.post(command));
    this.connection = { history, outbox, replica };

    channel.on("annotated", (change) => replica.hear(change));
    channel.on("commented", (comment) => replica.apply(commented(comment)));
    channel.on("uncommented", (id) => replica.apply(uncommented(id)));
    channel.on("marked", (status) => replica.apply(keyframeStatusSet(status)));
    channel.onJoined(replica.catchUp);
    replica.catchUp();
    publish();
  }

  /** Takes in a newer copy of the take, whose role, revision or range may have changed. */
  updateTake(take: Take) {
    const replica = this.connection?.replica;
    if (replica && take.revision !== this.take.revision)
      setTimeout(() => replica.snapshot.revision < take.revision && replica.catchUp(), patienceMilliseconds);
    if (take.frameOrigin !== this.take.frameOrigin || take.frameCount !== this.take.frameCount) replica?.catchUp();
    this.take = take;
  }

  /** Says where the frames on show count from. After a trim, that changes only once the new motion has loaded. */
  countFrom(frameOrigin: number) {
    this.frameOrigin = frameOrigin;
  }

  add(annotation: Annotation) {
    this.writable?.history.add({ ...annotation, frameOrigin: this.frameOrigin });
  }

  remove(id: string) {
    const { annotations, frameOrigin } = this.getState().snapshot;
    const stored = annotations.find((annotation) => annotation.id === id);
    if (stored) this.writable?.history.remove(id, { ...withoutServerFields(stored), frameOrigin });
  }

  /** Returns the annotation that came or went, if there was anything to undo. */
  undo() {
    return this.shown(this.writable?.history.undo());
  }

  redo() {
    return this.shown(this.writable?.history.redo());
  }

  addComment(frame: number, text: string) {
    this.writable?.outbox.post({ verb: "comment", id: newId(), frame, text, frameOrigin: this.frameOrigin });
  }

  removeComment(id: string) {
    this.writable?.outbox.post({ verb: "uncomment", id });
  }

  /**
   * It does not wait in the outbox: a claim that nobody else can see is none.
   * `force` takes over another's claim, and `quiet` keeps a refusal from the user.
   */
  setKeyframeStatus(
    keyframe: Pick<KeyframeStatus, "half" | "frame">,
    state: KeyframeStatus["state"],
    { force = false, quiet = false } = {},
  ) {
    if (!this.writable) return;
    routes.setKeyframeStatus(this.take.id, keyframe, state, force).then(
      (status) => this.connection?.replica.apply(keyframeStatusSet(status)),
      (error: Error) => quiet || showToast(error.message, "danger"),
    );
  }

  private shown(step?: Step) {
    return step && countedFrom(this.frameOrigin, step.annotation);
  }

  private get writable() {
    return isEditable(this.take) ? this.connection : undefined;
  }
}

function withoutServerFields(stored: StoredAnnotation) {
  const added = ["id", "revision", "author", "createdAt", "overruledBy"];
  return Object.fromEntries(Object.entries(stored).filter(([field]) => !added.includes(field))) as Annotation;
}
