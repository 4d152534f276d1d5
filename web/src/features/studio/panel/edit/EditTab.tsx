import { MousePointerClick, Move, TextSelect } from "lucide-react";
import { useStudio, useStudioState } from "../../ui/context";
import { BoneSection } from "./BoneSection";
import { DraggedJointSection } from "./DraggedJointSection";
import "./editing.css";
import { FacingSection } from "./FacingSection";
import { QuestionList, ReviewSection } from "./ReviewSection";
import { SpanSection } from "./SpanSection";

/** Shows the tools for whatever is selected, and with nothing selected how to begin. */
export function EditTab() {
  const [selection, draggedJoint, span] = [
    useStudioState("selection"),
    useStudioState("draggedJoint"),
    useStudioState("span"),
  ];
  const reviewing = useStudioState("reviewing");
  return (
    <div className="panel-body">
      {draggedJoint ? (
        <DraggedJointSection draggedJoint={draggedJoint} />
      ) : reviewing ? (
        <ReviewSection />
      ) : selection ? (
        <BoneSection bone={selection} />
      ) : span ? (
        <SpanSection span={span} />
      ) : (
        <>
          <QuestionList />
          <Ways />
          <FacingSection />
        </>
      )}
    </div>
  );
}

function Ways() {
  const studio = useStudio();
  return (
    <section>
      <h3>Or fix what you see</h3>
      <ul className="ways">
        <li>
          <MousePointerClick />
          <p>
            <strong>Click a bone</strong> to say whether it points toward the camera or away.
          </p>
        </li>
        <li>
          <Move />
          <p>
            <strong>Drag a joint</strong> on the video to where it belongs.
          </p>
        </li>
        <li>
          <TextSelect />
          <p>
            <strong>Shift-drag the timeline</strong> to swap sides, or to plant or free a foot. Or{" "}
            <button className="link" onClick={() => studio.moveSpanEnd("first")}>
              start a range here
            </button>
            .
          </p>
        </li>
      </ul>
    </section>
  );
}
