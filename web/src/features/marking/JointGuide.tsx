import { jointWords } from "@/shared/motion/anatomy";
import { joints, type LabelTask, lines } from "./labelTasks";

/** Across and down, on a figure that faces the user; its left is on their right. */
const places: Record<string, [number, number]> = {
  Arm: [15, 30],
  ForeArm: [27, 50],
  Hand: [36, 70],
  UpLeg: [9, 72],
  Leg: [12, 98],
  Foot: [13, 122],
};

function placeOf(joint: string) {
  const [across, y] = places[joint.replace(/^(Left|Right)/, "")] ?? [0, 0];
  return { x: joint.startsWith("Left") ? across : -across, y };
}

interface Props {
  task: LabelTask;
  joint?: string;
  onChoose: (joint: string) => void;
}

/** Says which joint to mark, and shows it on a figure on which any other can be chosen. */
export function JointGuide({ task, joint, onChoose }: Props) {
  return (
    <div className="joint-guide">
      <svg viewBox="-46 0 92 132" aria-hidden>
        <circle className="head" cy={13} r={9} />
        {lines.map((line) => (
          <polyline key={line.join()} points={line.map((name) => `${placeOf(name).x},${placeOf(name).y}`).join(" ")} />
        ))}
        {joints.map((name) => (
          <circle
            key={name}
            cx={placeOf(name).x}
            cy={placeOf(name).y}
            r={name === joint ? 7 : 4}
            data-side={name.startsWith("Left") ? "left" : "right"}
            data-marked={task.marks.has(name)}
            aria-current={name === joint}
            onClick={() => onChoose(name)}
          />
        ))}
      </svg>
      <div role="status">
        <h3>
          {joint
            ? `Click the ${jointWords(joint)}`
            : `Frame ${task.frame}: ${task.markedCount} of ${joints.length} joints`}
        </h3>
        <p className="muted">
          {!joint
            ? "Drag any joint that is off."
            : "Left and right are the figure's own. If it is hidden, click where it would be."}
        </p>
      </div>
    </div>
  );
}
