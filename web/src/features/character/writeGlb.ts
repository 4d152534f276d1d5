import { AnimationClip, type Object3D, QuaternionKeyframeTrack, VectorKeyframeTrack } from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import type { Motion } from "@/shared/motion/motion";
import { Character } from "./Character";
import { at, Retargeter } from "./Retargeter";

/** The model at its own size and at rest, with the motion as its one animation. */
export async function writeGlb(model: Object3D, motion: Motion, name: string) {
  const character = new Character(model);
  const hips = at(character.bones, "Hips");
  const nodes = [...character.bones.values()];
  const rest = { place: hips.position.clone(), turns: nodes.map(({ quaternion }) => quaternion.clone()) };

  const retargeter = new Retargeter(character.rest, motion);
  const times = Float32Array.from(motion.times);
  const places = new Float32Array(3 * times.length);
  const turns = nodes.map((node) => ({ node, values: new Float32Array(4 * times.length) }));
  for (let frame = 0; frame < times.length; frame++) {
    character.applyPose(retargeter.poseAt(frame));
    hips.position.toArray(places, 3 * frame);
    for (const { node, values } of turns) node.quaternion.toArray(values, 4 * frame);
  }
  turns.forEach(({ values }) => keepOnOneSide(values));

  hips.position.copy(rest.place);
  rest.turns.forEach((turn, index) => nodes[index]?.quaternion.copy(turn));
  // The loaders' notes would be written out as extras.
  character.body.traverse((node) => (node.userData = {}));
  const clip = new AnimationClip(name, -1, [
    new VectorKeyframeTrack(`${hips.uuid}.position`, times, places),
    ...turns.map(({ node, values }) => new QuaternionKeyframeTrack(`${node.uuid}.quaternion`, times, values)),
  ]);
  return (await new GLTFExporter().parseAsync(character.body, { binary: true, animations: [clip] })) as ArrayBuffer;
}

/** q and −q are one turn, but a program that blends components would spin between them. */
function keepOnOneSide(values: Float32Array) {
  for (let start = 4; start < values.length; start += 4) {
    const turn = values.subarray(start, start + 4);
    const dot = turn.reduce((sum, part, index) => sum + part * (values[start - 4 + index] ?? 0), 0);
    if (dot < 0) turn.set(turn.map((part) => -part));
  }
}
