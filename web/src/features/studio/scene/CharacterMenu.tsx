import { Download, FolderOpen, LoaderCircle, PersonStanding, X } from "lucide-react";
import { useRef } from "react";
import { saveFile } from "@/shared/files/saveFile";
import { HiddenFileInput } from "@/shared/ui/HiddenFileInput";
import { Menu, MenuItem } from "@/shared/ui/Menu";
import { showToast } from "@/shared/ui/toasts";
import { clearCharacter, loadCharacter, useActiveCharacter } from "@/features/character/activeCharacter";
import { useStudio } from "../ui/context";
import "./character.css";

export function CharacterMenu({ takeName }: { takeName: string }) {
  const studio = useStudio();
  const input = useRef<HTMLInputElement>(null);
  const { active, reading } = useActiveCharacter();

  async function download({ name, character }: NonNullable<typeof active>) {
    try {
      const { writeGlb } = await import("@/features/character/writeGlb");
      const { motion } = studio.getState();
      const bytes = await writeGlb(character.model, motion, takeName);
      const revision = motion.revision > 0 ? `-r${motion.revision}` : "";
      saveFile(new Blob([bytes], { type: "model/gltf-binary" }), `${takeName}-${name}${revision}.glb`);
    } catch (error) {
      showToast(`The character could not be written. ${(error as Error).message}`, "danger");
    }
  }

  return (
    <div className="floating character">
      <Menu
        trigger={
          <button className="chip" aria-label="Character" aria-busy={!!reading}>
            {reading ? <LoaderCircle className="spin" /> : <PersonStanding />}
            <span className="truncate">{active?.name ?? "Character"}</span>
          </button>
        }
      >
        <MenuItem onSelect={() => input.current?.click()}>
          <FolderOpen />
          <span>
            Use your own… <small>A rigged GLB or FBX; or drop it here</small>
          </span>
        </MenuItem>
        {active && (
          <>
            <MenuItem onSelect={() => void download(active)}>
              <Download /> Download as animated GLB
            </MenuItem>
            <MenuItem onSelect={clearCharacter}>
              <X /> Back to the performer
            </MenuItem>
          </>
        )}
      </Menu>
      <HiddenFileInput ref={input} accept=".glb,.fbx,.vrm" onFiles={([file]) => void (file && loadCharacter(file))} />
    </div>
  );
}
