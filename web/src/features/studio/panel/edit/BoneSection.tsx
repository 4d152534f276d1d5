import { Move, X } from "lucide-react";
import { boneWords, endOfBone, jointWords } from "@/shared/motion/anatomy";
import { capitalised } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { jointOf } from "@/features/annotations/descriptions";
import { EditList } from "../../collaboration/EditRow";
import { useStudio, useStudioState } from "../../ui/context";
import { DepthCards } from "./DepthCards";
import { LookAlikesSwitch } from "./LookAlikesSwitch";

export function BoneSection({ bone }: { bone: string }) {
  const studio = useStudio();
  const end = endOfBone(useStudioState("motion"), bone);
  const edits = useStudioState("snapshot").annotations.filter((one) => jointOf(one) === bone);

  function move(joint: string) {
    studio.zoomToBone();
    studio.startDrag(joint);
  }

  return (
    <>
      <section>
        <div className="section-title">
          <h3>{capitalised(boneWords(bone))}</h3>
          <IconButton icon={X} label="Deselect" shortcut="Esc" onClick={() => studio.select(null)} />
        </div>
        <DepthCards bone={bone} />
        <LookAlikesSwitch joint={bone} />
        <div className="button-row">
          {(end ? [bone, end] : [bone]).map((joint) => (
            <button
              key={joint}
              className="button"
              title={`Move the ${jointWords(joint)} (${joint === bone && end ? "Shift M" : "M"})`}
              onClick={() => move(joint)}
            >
              <Move size={14} /> <span className="truncate">{capitalised(jointWords(joint))}</span>
            </button>
          ))}
        </div>
      </section>
      <EditList title="Said of it so far" edits={edits} />
    </>
  );
}
