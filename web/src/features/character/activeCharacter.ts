import { create } from "zustand";
import { showToast } from "@/shared/ui/toasts";
import type { Character } from "./Character";

interface ActiveCharacter {
  name: string;
  character: Character;
}

/** The character that performs every take in this tab. It never leaves the browser. */
export const useActiveCharacter = create(() => ({
  active: null as ActiveCharacter | null,
  reading: null as File | null,
}));

/** Models that cannot be read count too, so that they are refused as models and not uploaded as videos. */
export const isModel = ({ name }: File) => /\.(glb|vrm|fbx|gltf|obj|dae|blend|usdz?)$/i.test(name);

export const clearCharacter = () => useActiveCharacter.setState({ active: null });

export async function loadCharacter(file: File) {
  useActiveCharacter.setState({ reading: file });
  const isLatest = () => useActiveCharacter.getState().reading === file;
  try {
    const { readCharacter } = await import("./readCharacter");
    const { character, linksOut } = await readCharacter(file);
    if (!isLatest()) return;
    useActiveCharacter.setState({ active: { name: file.name.replace(/\.\w+$/, ""), character } });
    showToast(`${file.name} now performs the takes that you open${linksOut ? ", without its linked textures" : ""}.`);
  } catch (error) {
    showToast(`${file.name} cannot be used. ${(error as Error).message}`, "danger");
  } finally {
    if (isLatest()) useActiveCharacter.setState({ reading: null });
  }
}
