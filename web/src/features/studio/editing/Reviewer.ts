import type { Question } from "@/shared/api/review";
import { wholePicture } from "@/shared/viewport/pictureZoom";
import { openQuestions } from "../state/questions";
import type { Studio } from "../state/state";
import { zoomToBone } from "../state/zoomToBone";

/** Long enough to see the limb move, and for the new ranking to arrive. */
const afterAnswerMilliseconds = 450;

/** Review mode: puts the most telling question, and after each answer the most telling of those left. */
export class Reviewer {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly studio: Studio) {}

  start(question?: Question) {
    if (!this.studio.getState().canEdit) return;
    this.studio.setState({ reviewing: true, skipped: [], lookAlikes: false, span: null });
    this.ask(question);
  }

  stop() {
    clearTimeout(this.timer);
    this.studio.setState({ reviewing: false, question: null, skipped: [], selection: null, pictureZoom: wholePicture });
  }

  skip() {
    const { reviewing, question, skipped } = this.studio.getState();
    if (!reviewing) return;
    if (question) this.studio.setState({ skipped: [...skipped, question] });
    this.ask();
  }

  answered() {
    clearTimeout(this.timer);
    if (this.studio.getState().reviewing) this.timer = setTimeout(() => this.ask(), afterAnswerMilliseconds);
  }

  /** Keeps the question on show, as when its answer has been taken back. */
  stay() {
    clearTimeout(this.timer);
  }

  ask(question = openQuestions(this.studio.getState())[0]) {
    const { studio } = this;
    clearTimeout(this.timer);
    studio.setState({ question: question ?? null, selection: null });
    studio.openTab("edit");
    if (!question) return studio.setState({ pictureZoom: wholePicture });
    studio.showView(0);
    studio.seek(question.frame);
    studio.select(question.bone);
    studio.lookFrom("across");
    zoomToBone(studio);
  }
}
