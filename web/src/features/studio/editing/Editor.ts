import type { Annotation, Direction, Facing, Foot, FootContact, SwapPart } from "@/shared/api/annotations";
import { TakeChannel } from "@/shared/api/TakeChannel";
import { jointNamed } from "@/shared/motion/anatomy";
import { Camera } from "@/shared/motion/camera";
import { positionOf } from "@/shared/motion/motion";
import { isRecording } from "@/shared/motion/videoFrames";
import { showToast } from "@/shared/ui/toasts";
import { describe, jointOf } from "@/features/annotations/descriptions";
import type { EditSession } from "@/features/annotations/EditSession";
import { toTakeFrames, toVideoFrames } from "../state/frameNumbers";
import { shownLookAlikes } from "../state/lookAlikes";
import { type Studio, viewOf } from "../state/state";
import { syncEdits } from "../sync/syncEdits";
import { syncPoses } from "../sync/syncPoses";
import { syncPresence } from "../sync/syncPresence";
import { syncReview } from "../sync/syncReview";
import { Reviewer } from "./Reviewer";

type Said<Kind = Annotation> = Kind extends unknown ? Omit<Kind, "view"> : never;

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
    const reach = this.reach();
    if (!reach) return;
    const { index } = viewOf(this.studio.getState());
    const said = snapshot.annotations.findLast(
      (one) => one.kind === "depth" && one.view === index && one.bone === bone && one.frame === frame,
    );
    const repeats = said?.kind === "depth" && !said.overruledBy && said.direction === direction;
    if (!repeats || reach.lookAlikes !== said.lookAlikes)
      this.annotate({ kind: "depth", frame, bone, direction, ...reach });
    this.reviewer.answered();
  }

  /** Takes hold of a joint where the picture shows it. */
  startDrag(joint: string) {
    const { motion, frame, canEdit } = this.studio.getState();
    const pixel = new Camera(viewOf(this.studio.getState()), frame).project(
      positionOf(motion, frame, jointNamed(motion, joint)),
    );
    if (pixel && canEdit) this.studio.setState({ draggedJoint: { joint, frame, ...pixel }, playing: false });
  }

  /** In pixels of the source video. A joint may leave the picture, though not by more than the picture's size. */
  nudge(right: number, down: number) {
    const { draggedJoint } = this.studio.getState();
    if (!draggedJoint) return;
    const within = (value: number, size: number) => Math.max(-size, Math.min(value, 2 * size));
    const { width, height } = viewOf(this.studio.getState());
    this.studio.setState({
      draggedJoint: {
        ...draggedJoint,
        x: within(draggedJoint.x + right, width),
        y: within(draggedJoint.y + down, height),
      },
    });
  }

  commitDrag() {
    const { draggedJoint } = this.studio.getState();
    const reach = draggedJoint && this.reach();
    if (!reach) return;
    const tenths = (pixels: number) => Math.round(pixels * 10) / 10;
    this.annotate({ kind: "joint", ...draggedJoint, x: tenths(draggedJoint.x), y: tenths(draggedJoint.y), ...reach });
    this.studio.setState({ draggedJoint: null });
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
    this.studio.setState({ playing: false });
    this.annotate({ kind: "facing", frame: this.studio.getState().frame, direction });
  }

  undo() {
    this.tell("Undone", this.session.undo());
  }

  redo() {
    this.tell("Redone", this.session.redo());
  }

  /** Goes to an annotation, given at the take's frames, and selects what it is about. */
  show(annotation: Annotation) {
    const { motion } = this.studio.getState();

    this.studio.showView(
      Math.max(
        0,
        motion.views.findIndex(({ index }) => index === annotation.view),
      ),
    );
    this.studio.seek(annotation.frame);
    this.studio.setState({
      selection: jointOf(annotation),
      span: "lastFrame" in annotation ? [annotation.frame, annotation.lastFrame] : null,
    });
  }

  /** Of the view on show, at the take's frames. */
  private annotate(said: Said) {
    const state = this.studio.getState();
    const ends = [said.frame, "lastFrame" in said ? said.lastFrame : said.frame];
    if (ends.some((frame) => isRecording(state.motion, viewOf(state), frame)))
      this.session.add(toVideoFrames(state.motion, viewOf(state), said));
    else showToast("This view's camera was not recording then. Choose another view.", "danger");
  }

  /** Null while the look-alikes are not on show: no edit goes to frames that the user has not been told of. */
  private reach(): { lookAlikes?: true } | null {
    this.studio.setState({ playing: false });
    const state = this.studio.getState();
    if (!state.lookAlikes) return {};
    if (shownLookAlikes(state)) return { lookAlikes: true };
    showToast("The look-alikes of this frame are not known yet. Try again in a moment.", "danger");
    return null;
  }

  private tell(what: string, annotation?: Annotation) {
    if (!annotation) return;
    this.reviewer.stay();
    this.show(toTakeFrames(this.studio.getState().motion, annotation));
    showToast(`${what}: ${describe(annotation).toLowerCase()}, frame ${this.studio.getState().frame}`);
  }
}
