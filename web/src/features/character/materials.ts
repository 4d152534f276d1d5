import type { Material, Mesh, Object3D, Texture } from "three";

export const meshesOf = (model: Object3D) => model.getObjectsByProperty("isMesh", true) as Mesh[];

export const materialsOf = (model: Object3D) => meshesOf(model).flatMap(({ material }) => material);

/** With the name of the slot that holds each. */
export const texturesOf = (material: Material) =>
  Object.entries(material).filter(
    (slot): slot is [string, Texture] => !!(slot[1] as Partial<Texture> | null)?.isTexture,
  );
