import { LoadingManager, type Object3D } from "three";
import { Character } from "./Character";
import { materialsOf, meshesOf, texturesOf } from "./materials";

const largestBytes = 500e6;

/** Stands in for every address outside the file: it is fetched from nowhere, and holds nothing. */
const nothing = "data:,";

/**
 * Reads a GLB, VRM or FBX, and nothing that it links to.
 * @throws A sentence for the user.
 */
export async function readCharacter(file: Blob) {
  if (file.size > largestBytes) throw new Error(`It is larger than ${largestBytes / 1e6} MB.`);
  const bytes = await file.arrayBuffer();
  const start = new TextDecoder().decode(bytes.slice(0, 1024));
  const parse = start.startsWith("glTF") ? parseGlb : /^Kaydara FBX|FBXHeaderExtension/.test(start) && parseFbx;
  if (!parse) throw new Error("It is neither a GLB nor an FBX file.");

  let linksOut = false;
  const manager = new LoadingManager().setURLModifier((url) => {
    if (/^(blob|data):/.test(url)) return url;
    linksOut = true;
    return nothing;
  });
  const model = await parse(bytes, manager).catch((cause: unknown) => {
    throw new Error(reasonFor(String(cause), linksOut), { cause });
  });
  tidy(model);
  return { character: new Character(model), linksOut };
}

async function parseGlb(bytes: ArrayBuffer, manager: LoadingManager): Promise<Object3D> {
  const { GLTFLoader } = await import("three/addons/loaders/GLTFLoader.js");
  return (await new GLTFLoader(manager).parseAsync(bytes, "")).scene;
}

async function parseFbx(bytes: ArrayBuffer, manager: LoadingManager): Promise<Object3D> {
  const { FBXLoader } = await import("three/addons/loaders/FBXLoader.js");
  // The model comes at once and its textures later. Counting it as an item ends the wait even if there are none.
  const textured = new Promise<void>((resolve) => (manager.onLoad = resolve));
  manager.itemStart("model");
  const model = new FBXLoader(manager).parse(bytes, "");
  manager.itemEnd("model");
  // An FBX states its unit in centimetres.
  model.scale.multiplyScalar((Number(model.userData.unitScaleFactor) || 1) / 100);
  await textured;
  return model;
}

function reasonFor(fault: string, linksOut: boolean) {
  if (/draco|meshopt|ktx2/i.test(fault)) return "It is compressed. Export it without Draco, Meshopt or KTX2.";
  if (/version/i.test(fault)) return "Its format is too old. Export it as glTF 2, or as FBX 2011 or later.";
  return linksOut ? "Part of it lies in other files. Export it as one file." : "It is damaged or cut short.";
}

function tidy(model: Object3D) {
  for (const kind of ["isLight", "isCamera"])
    model.getObjectsByProperty(kind, true).forEach((extra) => extra.removeFromParent());
  // A skinned mesh's bounds are those of its rest pose, which the motion soon leaves.
  for (const mesh of meshesOf(model)) Object.assign(mesh, { castShadow: true, frustumCulled: false });
  // A texture that did not load would draw black, and cannot be exported.
  for (const material of materialsOf(model))
    for (const [slot, { image }] of texturesOf(material)) if (!image) Object.assign(material, { [slot]: null });
}
