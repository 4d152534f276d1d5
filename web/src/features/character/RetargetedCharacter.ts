import { Group } from "three";
import type { Motion } from "@/shared/motion/motion";
import { useActiveCharacter } from "./activeCharacter";
import type { Character } from "./Character";
import { materialsOf, meshesOf, texturesOf } from "./materials";
import { Retargeter } from "./Retargeter";

/** The active character in the 3D view, sized so that its legs and its travel are the performer's. */
export class RetargetedCharacter extends Group {
  private character?: Character;

  /** False if none is active. */
  show(motion: Motion, frame: number) {
    const character = useActiveCharacter.getState().active?.character;
    if (character !== this.character) this.change(character);
    if (!character) return false;

    const retargeter = new Retargeter(character.rest, motion);
    character.applyPose(retargeter.poseAt(frame));
    this.scale.setScalar(1 / retargeter.scale);
    return true;
  }

  private change(character?: Character) {
    for (const { geometry } of meshesOf(this)) geometry.dispose();
    for (const material of materialsOf(this)) {
      for (const [, texture] of texturesOf(material)) texture.dispose();
      material.dispose();
    }
    this.clear();
    if (character) this.add(character.body);
    this.character = character;
  }
}
