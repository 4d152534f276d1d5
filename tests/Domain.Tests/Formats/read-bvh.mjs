// Plays the BVH on standard input with three.js, and prints each bone's world position in each frame. Run from web/.
import { text } from "node:stream/consumers";
import { AnimationMixer, LoopOnce, Vector3 } from "three";
import { BVHLoader } from "three/addons/loaders/BVHLoader.js";

const { skeleton, clip } = new BVHLoader().parse(await text(process.stdin));
const mixer = new AnimationMixer(skeleton.bones[0]);
const action = mixer.clipAction(clip).setLoop(LoopOnce, 1).play();
action.clampWhenFinished = true;

const positions = {};
for (const time of clip.tracks[0].times) {
  mixer.setTime(time);
  for (const bone of skeleton.bones) {
    (positions[bone.name] ??= []).push(bone.getWorldPosition(new Vector3()).toArray());
  }
}
console.log(JSON.stringify(positions));
