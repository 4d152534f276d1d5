import type { Mesh, Object3D } from "three";
import { boneWords } from "@/shared/motion/anatomy";
import { chains, matchBones } from "./boneNames";

const advice = "Bones need Mixamo's, Unreal's or VRM's names.";

/**
 * A model's bones, by our joints' names.
 * @throws A sentence for the user, if the model is no character.
 */
export function findBones(model: Object3D) {
  const nodes: { name: string; node: Object3D }[] = [];
  let hasMesh = false;
  model.traverse((node) => {
    // The loaders drop the colon after a namespace, and keep the file's own name aside.
    const { name, originalName } = node.userData as Record<string, unknown>;
    const inFile = originalName ?? name;
    if ((node as Partial<Mesh>).isMesh) hasMesh = true;
    else nodes.push({ name: typeof inFile === "string" ? inFile : node.name, node });
  });
  const bones = new Map([...matchBones(nodes)].map(([joint, { node }]) => [joint, node]));

  const missing = [...new Set(chains.flat())].filter((joint) => !bones.has(joint));
  if (bones.size === 0) throw new Error(`It has no skeleton that could be recognised. ${advice}`);
  if (missing.length > 0) throw new Error(`It has no bone for the ${missing.map(boneWords).join(", ")}. ${advice}`);
  if (!hasMesh) throw new Error("It has bones but no body. Export it with its skin.");

  for (const chain of chains) {
    chain.slice(1).forEach((joint, index) => {
      const above = chain[index] as string;
      if (!ancestorsOf(bones.get(joint)).includes(bones.get(above) as Object3D))
        throw new Error(`Its ${boneWords(joint)} does not hang from its ${boneWords(above)}.`);
    });
  }
  return bones;
}

/** The nearest first. */
export const ancestorsOf = (node?: Object3D): Object3D[] =>
  node?.parent ? [node.parent, ...ancestorsOf(node.parent)] : [];
