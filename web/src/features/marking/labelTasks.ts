import type { AnnotationSnapshot, KeyframeStatus } from "@/shared/api/annotations";
import type { FrameToMark, Marking } from "@/shared/api/marking";
import type { Point } from "@/shared/viewport/pictureZoom";

const chains = [
  ["Arm", "ForeArm", "Hand"],
  ["UpLeg", "Leg", "Foot"],
].flatMap((chain) => ["Left", "Right"].map((side) => chain.map((joint) => side + joint)));

/** In the order in which they are asked for: a limb at a time. */
export const joints = chains.flat();

export const lines = [
  ...chains.flatMap(([root, hinge, end]) => [`${root} ${hinge}`, `${hinge} ${end}`]),
  ...["LeftArm RightArm", "LeftUpLeg RightUpLeg", "LeftArm LeftUpLeg", "RightArm RightUpLeg"],
].map((line) => line.split(" ") as [string, string]);

/** One suggested frame, with what people have done about it. */
export interface LabelTask extends FrameToMark {
  key: string;
  marking: Marking;
  marks: Map<string, Point>;
  markedCount: number;
  claim?: KeyframeStatus;
}

export const isComplete = (task: LabelTask) => task.markedCount === joints.length;

/** A frame is marked whole, but claims are by halves of the body; this one stands for both. */
export const claimedHalf = "upper";

export const labelTasksOf = (markings: readonly Marking[], snapshot: AnnotationSnapshot): LabelTask[] =>
  markings.flatMap((marking) =>
    marking.frames.map((suggested) => {
      const marks = new Map<string, Point>();
      for (const said of snapshot.annotations)
        if (said.kind === "joint" && said.view === marking.view && said.frame === suggested.frame)
          marks.set(said.joint, said);
      return {
        ...suggested,
        key: `${marking.view}/${suggested.frame}`,
        marking,
        marks,
        markedCount: joints.filter((joint) => marks.has(joint)).length,
        claim: snapshot.marks.find(
          ({ half, frame, state }) => half === claimedHalf && frame === suggested.frame && state === "claimed",
        ),
      };
    }),
  );

/** The mark, or else the best guess. */
export function placeOf({ marks, guess }: LabelTask, joint: string): Point {
  const [x, y] = guess[joint] ?? [0, 0];
  return marks.get(joint) ?? { x, y };
}

/** The next that needs work, going round: one that nobody else has claimed, if there is any. */
export function nextTask(tasks: readonly LabelTask[], personId: string, after?: LabelTask) {
  const from = tasks.findIndex(({ key }) => key === after?.key) + 1;
  const open = [...tasks.slice(from), ...tasks.slice(0, from)].filter(
    (one) => !isComplete(one) && one.key !== after?.key,
  );
  return open.find(({ claim }) => !claim || claim.by.id === personId) ?? open[0];
}
