import { CircleCheck, ListChecks, X } from "lucide-react";
import { useStore } from "zustand";
import { useShallow } from "zustand/shallow";
import type { Question } from "@/shared/api/review";
import { boneWords } from "@/shared/motion/anatomy";
import { capitalised, formatCount, formatFrames, formatPercent } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { isAbout, openQuestions } from "../../state/questions";
import { useEditor, useStudio, useStudioState } from "../../ui/context";
import { BoneSection } from "./BoneSection";
import { DepthCards } from "./DepthCards";
import "./review.css";

const listed = 3;

const useOpenQuestions = () => useStore(useStudio(), useShallow(openQuestions));

/** The way into the review. */
export function QuestionList() {
  const { reviewer } = useEditor();
  const questions = useOpenQuestions();
  const loaded = useStudioState("review") !== null;
  return (
    <section>
      <h3>Questions</h3>
      <p className="muted">
        {!loaded
          ? "Looking for what is unsure…"
          : questions.length > 0
            ? "One camera cannot see depth. These answers would change the motion most."
            : "No depth is in doubt."}
      </p>
      <Queue questions={questions} onPick={(question) => reviewer.start(question)} />
      <button className="button primary" disabled={questions.length === 0} onClick={() => reviewer.start()}>
        <ListChecks /> Review <kbd aria-hidden>R</kbd>
      </button>
    </section>
  );
}

export function ReviewSection() {
  const [studio, { reviewer }] = [useStudio(), useEditor()];
  const [question, selection] = [useStudioState("question"), useStudioState("selection")];
  const onIt = useStore(studio, ({ question, selection, frame }) => !!question && isAbout(question, selection, frame));
  const next = useOpenQuestions().filter(({ bone, frame }) => !question || !isAbout(question, bone, frame));

  if (!question) return <Finished left={next.length} />;
  return (
    <>
      <section className="question">
        <div className="section-title">
          <h3 aria-live="polite">Which way does the {boneWords(question.bone)} point?</h3>
          <IconButton icon={X} label="Leave the review" shortcut="Esc" onClick={() => reviewer.stop()} />
        </div>
        {onIt && <DepthCards bone={question.bone} />}
        <div className="button-row">
          {onIt ? (
            <p className="muted">
              {formatPercent(question.doubt)} doubt over {formatFrames([question.firstFrame, question.lastFrame])}
            </p>
          ) : (
            <button className="button" onClick={() => reviewer.ask(question)}>
              Back to it
            </button>
          )}
          <button className="button skip" onClick={() => reviewer.skip()}>
            Skip <kbd aria-hidden>N</kbd>
          </button>
        </div>
      </section>
      {!onIt && selection && <BoneSection bone={selection} />}
      {onIt && next.length > 0 && (
        <section>
          <h4 className="eyebrow">Up next</h4>
          <Queue questions={next} onPick={(question) => reviewer.ask(question)} />
        </section>
      )}
    </>
  );
}

function Finished({ left }: { left: number }) {
  const { reviewer } = useEditor();
  const skipped = useStudioState("skipped").length;
  const selection = useStudioState("selection");
  return (
    <>
      <section className="finished">
        <CircleCheck size={28} />
        <h3>{left > 0 ? `${formatCount(left, "new question")} came up` : "No questions are left"}</h3>
        {skipped > 0 && <p className="muted">You skipped {skipped}.</p>}
        <div className="row">
          {left + skipped > 0 && (
            <button className="button" onClick={() => (left > 0 ? reviewer.ask() : reviewer.start())}>
              {left > 0 ? "Go on" : "Ask them again"}
            </button>
          )}
          <button className="button primary" onClick={() => reviewer.stop()}>
            Done
          </button>
        </div>
      </section>
      {selection && <BoneSection bone={selection} />}
    </>
  );
}

function Queue({ questions, onPick }: { questions: Question[]; onPick: (question: Question) => void }) {
  return (
    <ol className="rows" aria-label="Questions">
      {questions.slice(0, listed).map((question) => (
        <li key={`${question.bone} ${question.frame}`}>
          <button className="row-button" onClick={() => onPick(question)}>
            <span className="spacer">{capitalised(boneWords(question.bone))}</span>
            <small>{formatFrames([question.firstFrame, question.lastFrame])}</small>
            <small className="doubt" title="The chance that it is wrong now">
              {formatPercent(question.doubt)}
            </small>
          </button>
        </li>
      ))}
    </ol>
  );
}
