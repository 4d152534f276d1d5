/** By our joint: its names in Mixamo's, Unreal's and VRM's rigs, the best first. `*` is the side. */
const aliases: Record<string, string[]> = {
  Hips: ["hips", "pelvis"],
  Spine: ["spine", "spine01"],
  Spine1: ["spine1", "spine02", "chest"],
  Spine2: ["spine2", "spine05", "spine04", "spine03", "upperchest"],
  Neck: ["neck", "neck01"],
  Head: ["head"],
  Shoulder: ["*shoulder", "clavicle*"],
  Arm: ["*arm", "upperarm*", "*upperarm"],
  ForeArm: ["*forearm", "lowerarm*", "*lowerarm"],
  Hand: ["*hand", "hand*"],
  UpLeg: ["*upleg", "thigh*", "*upperleg"],
  Leg: ["*leg", "calf*", "*lowerleg"],
  Foot: ["*foot", "foot*"],
  ToeBase: ["*toebase", "ball*", "*toes"],
};

export const sides = ["Left", "Right"] as const;

/** The bones that a character cannot do without, as runs in which each hangs from the one before. */
export const chains = sides.flatMap((side) => [
  ["Hips", `${side}UpLeg`, `${side}Leg`, `${side}Foot`],
  ["Hips", `${side}Arm`, `${side}ForeArm`, `${side}Hand`],
]);

/** Finds our joints among a rig's nodes. Of two with one name, the earlier counts. */
export function matchBones<Node extends { name: string }>(nodes: Node[]) {
  const byName = new Map(nodes.toReversed().map((node) => [plain(node.name), node]));
  const matches = new Map<string, Node>();
  for (const [base, patterns] of Object.entries(aliases)) {
    for (const side of patterns[0]?.includes("*") ? sides : [""]) {
      const names = patterns.flatMap((pattern) => [side, side.charAt(0)].map((word) => pattern.replace("*", word)));
      const node = names.map((name) => byName.get(name.toLowerCase())).find(Boolean);
      if (node) matches.set(side + base, node);
    }
  }
  return matches;
}

/** Without a namespace, VRoid's prefix, case or punctuation. */
const plain = (name: string) =>
  name
    .replace(/^.*[:|]|^.*mixamorig\d*|^J_Bip_(C_)?/i, "")
    .replace(/[^a-z\d]/gi, "")
    .toLowerCase();
