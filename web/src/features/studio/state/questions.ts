import { covers } from "@/shared/api/annotations";
import type { Question } from "@/shared/api/review";
import type { StudioState } from "./state";

type Known = Pick<StudioState, "review" | "snapshot" | "skipped" | "others">;

export const isAbout = (question: Question, bone: string | null, frame: number) =>
  question.bone === bone && covers([question.firstFrame, question.lastFrame], frame);

/**
 * The server's ranking, without what was skipped or has been answered since it was made.
 * Those that someone else is looking at come last, so that two reviewers share the work.
 */
export function openQuestions({ review, snapshot, skipped, others }: Known) {
  if (!review) return [];
  const answers = snapshot.annotations.flatMap((one) =>
    one.kind === "depth" && one.revision > review.revision ? one : [],
  );
  const taken = (question: Question) => others.some(({ selection, frame }) => isAbout(question, selection, frame));
  return review.questions
    .filter((question) => ![...answers, ...skipped].some(({ bone, frame }) => isAbout(question, bone, frame)))
    .sort((a, b) => Number(taken(a)) - Number(taken(b)));
}
