import type { Annotation, Direction, Facing, Foot, FootContact, SwapPart } from "@/shared/api/annotations";
import { TakeChannel } from "@/shared/api/TakeChannel";
import { isRecording } from "@/shared/motion/videoFrames";
import { showToast } from "@/shared/ui/toasts";
import { describe } from "@/features/annotations/descriptions";
import type { EditSession } from "@/features/annotations/EditSession";
import { toTakeFrames, toVideoFrames } from "../state/frameNumbers";
import { shownLookAlikes } from "../state/lookAlikes";
import { viewOf } from "../state/state";
import type { Studio } from "../store/createStudio";
import { syncEdits } from "../sync/syncEdits";
import { syncPoses } from "../sync/syncPoses";
import { syncPresence } from "../sync/syncPresence";
import { syncReview } from "../sync/syncReview";
import { Reviewer } from "./Reviewer";

/** An annotation before it is given the view on show. */
type Draft<Kind = Annotation> = Kind extends unknown ? Omit<Kind, "view"> : never;

/** Turns the studio's keys, buttons and gestures into edits of the session, by what is selected and on show. */
export class Editor {
  readonly reviewer: Reviewer;

  constructor(
    private readonly studio: Studio,
    private readonly takeId: string,
    readonly session: EditSession,
  ) {
    this.reviewer = new Reviewer(studio);
  }

  /** Joins the others on this take, and returns the way to leave. */
  connect() {
    const stay = new AbortController();
    const channel = new TakeChannel(this.takeId, stay.signal);
    syncReview(this.studio, channel);
    syncPoses(this.studio, channel);
    syncPresence(this.studio, channel);
    syncEdits(this.studio, channel, this.session);
    return () => stay.abort();
  }

  /** Says which way the selected bone points on this frame. */
  setDepth(direction: Direction) {
    const { selection: bone, frame, snapshot } = this.studio.getState();
    if (!bone) return showToast("Choose a bone first: click it, or press ↑ or ↓.");
    const scope = this.scope();
    if (!scope) return;
    const { index } = viewOf(this.studio.getState());
    const earlier = snapshot.annotations.findLast(
      (one) => one.kind === "depth" && one.view === index && one.bone === bone && one.frame === frame,
    );
    const repeats = earlier?.kind === "depth" && !earlier.overruledBy && earlier.direction === direction;
    if (!repeats || scope.lookAlikes !== earlier.lookAlikes)
      this.annotate({ kind: "depth", frame, bone, direction, ...scope });
    this.reviewer.answered();
  }

  commitDrag() {
    const { draggedJoint } = this.studio.getState();
    const scope = draggedJoint && this.scope();
    if (!scope) return;
    const tenths = (pixels: number) => Math.round(pixels * 10) / 10;
    this.annotate({ kind: "joint", ...draggedJoint, x: tenths(draggedJoint.x), y: tenths(draggedJoint.y), ...scope });
    this.studio.endDrag();
  }

  swap(part: SwapPart) {
    const { span } = this.studio.getState();
    if (span) this.annotate({ kind: "swap", frame: span[0], lastFrame: span[1], part });
  }

  setFootContact(foot: Foot, state: FootContact) {
    const { span } = this.studio.getState();
    if (span) this.annotate({ kind: "foot", frame: span[0], lastFrame: span[1], foot, state });
  }

  setFacing(direction: Facing) {
    this.studio.pause();
    this.annotate({ kind: "facing", frame: this.studio.getState().frame, direction });
  }

  undo() {
    this.announce("Undone", this.session.undo());
  }

  redo() {
    this.announce("Redone", this.session.redo());
  }

  /** Of the view on show, at the take's frames. */
  private annotate(draft: Draft) {
    const state = this.studio.getState();
    const ends = [draft.frame, "lastFrame" in draft ? draft.lastFrame : draft.frame];
    if (ends.some((frame) => isRecording(state.motion, viewOf(state), frame)))
      this.session.add(toVideoFrames(state.motion, viewOf(state), draft));
    else showToast("This view's camera was not recording then. Choose another view.", "danger");
  }

  /** Null while the look-alikes are not on show: no edit goes to frames that the user has not been told of. */
  private scope(): { lookAlikes?: true } | null {
    this.studio.pause();
    const state = this.studio.getState();
    if (!state.lookAlikes) return {};
    if (shownLookAlikes(state)) return { lookAlikes: true };
    showToast("The look-alikes of this frame are not known yet. Try again in a moment.", "danger");
    return null;
  }

  private announce(what: string, annotation?: Annotation) {
    if (!annotation) return;
    this.reviewer.stay();
    this.studio.goToAnnotation(toTakeFrames(this.studio.getState().motion, annotation));
    showToast(`${what}: ${describe(annotation).toLowerCase()}, frame ${this.studio.getState().frame}`);
  }
}
