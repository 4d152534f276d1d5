import type { Question } from "@/shared/api/review";
import { openQuestions } from "../state/questions";
import type { Studio } from "../store/createStudio";

/** Long enough to see the limb move, and for the new ranking to arrive. */
const afterAnswerMilliseconds = 450;

/** Review mode: puts the most telling question, and after each answer the most telling of those left. */
export class Reviewer {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly studio: Studio) {}

  start(question?: Question) {
    if (!this.studio.getState().canEdit) return;
    this.studio.startReview();
    this.ask(question);
  }

  stop() {
    clearTimeout(this.timer);
    this.studio.stopReview();
  }

  skip() {
    if (!this.studio.getState().reviewing) return;
    this.studio.skipQuestion();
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
    clearTimeout(this.timer);
    this.studio.showQuestion(question ?? null);
  }
}
