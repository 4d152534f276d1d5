import type { Annotation, Direction, Facing, Foot, Mark, StoredAnnotation } from "../../api/board";
import { markKeyframe } from "../../api/editRoutes";
import { newId } from "../../api/newId";
import type { Keyframe } from "../../api/review";
import { marked } from "../../board/changes";
import { jointNamed } from "../../motion/anatomy";
import { Camera } from "../../motion/camera";
import { positionOf } from "../../motion/motion";
import { isRecording } from "../../motion/videoFrames";
import { showToast } from "../../ui/toasts";
import { Reviewer } from "../review/Reviewer";
import { type Studio, viewOf } from "../state";
import { followAdvice } from "../together/followAdvice";
import { type Desk, followBoard } from "../together/followBoard";
import { followPeople } from "../together/followPeople";
import { followPoses } from "../together/followPoses";
import { Room } from "../together/Room";
import { inTake, inVideo } from "../views/inTake";
import { bare, describe, subjectOf } from "./annotations";
import { shownAlike } from "./lookAlikes";

type Said<Kind = Annotation> = Kind extends unknown ? Omit<Kind, "view"> : never;

/** Everything that a user can do to a take. Keys, buttons and gestures all come here. */
export class Editor {
  readonly reviewer: Reviewer;
  private connected?: Desk;

  constructor(
    private readonly studio: Studio,
    private readonly takeId: string,
  ) {
    this.reviewer = new Reviewer(studio);
  }

  /** Joins the others on this take, and returns the way to leave. */
  connect() {
    const stay = new AbortController();
    const room = new Room(this.takeId, stay.signal);
    followAdvice(this.studio, room);
    followPoses(this.studio, room);
    followPeople(this.studio, room);
    this.connected = followBoard(this.studio, room);
    return () => stay.abort();
  }

  /** Says which way the selected bone points on this frame. */
  point(direction: Direction) {
    const { selection: bone, frame, board } = this.studio.getState();
    if (!bone) return showToast("Choose a bone first: click it, or press ↑ or ↓.");
    const reach = this.reach();
    if (!reach) return;
    const { index } = viewOf(this.studio.getState());
    const said = board.annotations.findLast(
      (one) => one.kind === "depth" && one.view === index && one.bone === bone && one.frame === frame,
    );
    const repeats = said?.kind === "depth" && !said.overruledBy && said.direction === direction;
    if (!repeats || reach.lookAlikes !== said.lookAlikes) this.say({ kind: "depth", frame, bone, direction, ...reach });
    this.reviewer.answered();
  }

  /** Takes hold of a joint where the picture shows it. */
  pickUp(joint: string) {
    const { motion, frame, canEdit } = this.studio.getState();
    const pixel = new Camera(viewOf(this.studio.getState()), frame).project(
      positionOf(motion, frame, jointNamed(motion, joint)),
    );
    if (pixel && canEdit) this.studio.setState({ held: { joint, frame, ...pixel }, playing: false });
  }

  /** In pixels of the source video. A joint may leave the picture, though not by more than the picture's size. */
  nudge(right: number, down: number) {
    const { held } = this.studio.getState();
    if (!held) return;
    const within = (value: number, size: number) => Math.max(-size, Math.min(value, 2 * size));
    const { width, height } = viewOf(this.studio.getState());
    this.studio.setState({ held: { ...held, x: within(held.x + right, width), y: within(held.y + down, height) } });
  }

  putDown() {
    const { held } = this.studio.getState();
    const reach = held && this.reach();
    if (!reach) return;
    const tenths = (pixels: number) => Math.round(pixels * 10) / 10;
    this.say({ kind: "joint", ...held, x: tenths(held.x), y: tenths(held.y), ...reach });
    this.studio.setState({ held: null });
  }

  swap(part: "body" | "legs" | "arms") {
    const { span } = this.studio.getState();
    if (span) this.say({ kind: "swap", frame: span[0], lastFrame: span[1], part });
  }

  markFoot(foot: Foot, state: "planted" | "free") {
    const { span } = this.studio.getState();
    if (span) this.say({ kind: "foot", frame: span[0], lastFrame: span[1], foot, state });
  }

  face(direction: Facing) {
    this.studio.setState({ playing: false });
    this.say({ kind: "facing", frame: this.studio.getState().frame, direction });
  }

  remove(annotation: StoredAnnotation) {
    this.desk?.history.remove(annotation.id, bare(annotation));
  }

  undo() {
    this.tell("Undone", this.desk?.history.undo()?.annotation);
  }

  redo() {
    this.tell("Redone", this.desk?.history.redo()?.annotation);
  }

  /** Goes to an annotation, and selects what it is about. */
  show(made: Annotation) {
    const { motion } = this.studio.getState();
    const annotation = inTake(motion, made);
    this.studio.showView(
      Math.max(
        0,
        motion.views.findIndex(({ index }) => index === annotation.view),
      ),
    );
    this.studio.seek(annotation.frame);
    this.studio.setState({
      selection: subjectOf(annotation),
      span: "lastFrame" in annotation ? [annotation.frame, annotation.lastFrame] : null,
    });
  }

  comment(frame: number, text: string) {
    this.desk?.outbox.post({ verb: "comment", id: newId(), frame, text });
  }

  uncomment(id: string) {
    this.desk?.outbox.post({ verb: "uncomment", id });
  }

  /** It does not wait in the outbox: a claim that nobody else can see is none. */
  markKeyframe(keyframe: Keyframe, state: Mark["state"], force = false) {
    if (!this.desk) return;
    markKeyframe(this.takeId, keyframe, state, force).then(
      (mark) => this.desk?.replica.apply(marked(mark)),
      (error: Error) => showToast(error.message, "danger"),
    );
  }

  private get desk() {
    return this.studio.getState().canEdit ? this.connected : undefined;
  }

  /** Of the view on show, at the take's frames. */
  private say(said: Said) {
    const state = this.studio.getState();
    const ends = [said.frame, "lastFrame" in said ? said.lastFrame : said.frame];
    if (ends.some((frame) => isRecording(state.motion, viewOf(state), frame)))
      this.desk?.history.add(inVideo(state.motion, viewOf(state), said));
    else showToast("This view's camera was not recording then. Choose another view.", "danger");
  }

  /** Null while the look-alikes are not on show: no edit goes to frames that the user has not been told of. */
  private reach(): { lookAlikes?: true } | null {
    this.studio.setState({ playing: false });
    const state = this.studio.getState();
    if (!state.lookAlikes) return {};
    if (shownAlike(state)) return { lookAlikes: true };
    showToast("The look-alikes of this frame are not known yet. Try again in a moment.", "danger");
    return null;
  }

  private tell(what: string, annotation?: Annotation) {
    if (!annotation) return;
    this.reviewer.stay();
    this.show(annotation);
    showToast(`${what}: ${describe(annotation).toLowerCase()}, frame ${this.studio.getState().frame}`);
  }
}
