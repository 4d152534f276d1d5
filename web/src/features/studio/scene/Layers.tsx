import { Bone, Grip } from "lucide-react";
import { useStudioState } from "../ui/context";
import { ToggleChip } from "../ui/ToggleChip";

/** Switches for what shows through the body. */
export function Layers() {
  const body = useStudioState("body");
  const showBones = useStudioState("showBones");

  return (
    <div className="floating layers">
      <ToggleChip field="showBones" icon={Bone} label="Bones" shortcut="B" />
      {body && Object.keys(body.cloud).length > 0 && (
        <ToggleChip field="showCloud" icon={Grip} label="Points" shortcut="P" />
      )}
      {showBones && (
        <p className="legend">
          <i /> Left <i /> Right
        </p>
      )}
    </div>
  );
}
