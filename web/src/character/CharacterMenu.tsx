import { Download, FolderOpen, LoaderCircle, PersonStanding, X } from "lucide-react";
import { useRef } from "react";
import { saveFile } from "../downloads/saveFile";
import { useStudio } from "../studio/context";
import { HiddenFileInput } from "../ui/HiddenFileInput";
import { Menu, MenuItem } from "../ui/Menu";
import { showToast } from "../ui/toasts";
import "./character.css";
import { useWorn, wear } from "./worn";

export function CharacterMenu({ takeName }: { takeName: string }) {
  const studio = useStudio();
  const input = useRef<HTMLInputElement>(null);
  const { worn, reading } = useWorn();

  async function download({ name, character }: NonNullable<typeof worn>) {
    try {
      const { writeGlb } = await import("./writeGlb");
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
            <span className="truncate">{worn?.name ?? "Character"}</span>
          </button>
        }
      >
        <MenuItem onSelect={() => input.current?.click()}>
          <FolderOpen />
          <span>
            Use your own… <small>A rigged GLB or FBX; or drop it here</small>
          </span>
        </MenuItem>
        {worn && (
          <>
            <MenuItem onSelect={() => void download(worn)}>
              <Download /> Download as animated GLB
            </MenuItem>
            <MenuItem onSelect={() => useWorn.setState({ worn: null })}>
              <X /> Back to the performer
            </MenuItem>
          </>
        )}
      </Menu>
      <HiddenFileInput ref={input} accept=".glb,.fbx,.vrm" onFiles={([file]) => void (file && wear(file))} />
    </div>
  );
}
