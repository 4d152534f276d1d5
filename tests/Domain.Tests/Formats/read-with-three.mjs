// Plays a BVH or GLB file with three.js, and prints each bone's world position in each frame. Run from web/.
import { readFile } from "node:fs/promises";
import { AnimationMixer, LoopOnce, Vector3 } from "three";
import { BVHLoader } from "three/addons/loaders/BVHLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

const path = process.argv.at(-1);
const bytes = new Uint8Array(await readFile(path));
const { root, clip } = path.endsWith(".glb") ? await loadGlb() : loadBvh();

const mixer = new AnimationMixer(root);
const action = mixer.clipAction(clip).setLoop(LoopOnce, 1).play();
action.clampWhenFinished = true;

const positions = {};
for (const time of clip.tracks[0].times) {
  mixer.setTime(time);
  root.traverse((node) => node.isBone && (positions[node.name] ??= []).push(node.getWorldPosition(new Vector3()).toArray()));
}
console.log(JSON.stringify(positions));

function loadBvh() {
  const { skeleton, clip } = new BVHLoader().parse(new TextDecoder().decode(bytes));
  return { root: skeleton.bones[0], clip };
}

async function loadGlb() {
  const { scene, animations } = await new GLTFLoader().parseAsync(bytes.buffer, "");
  return { root: scene, clip: animations[0] };
}
