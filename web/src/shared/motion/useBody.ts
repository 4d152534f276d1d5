import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { BufferGeometry, Matrix4, SkinnedMesh } from "three";
import { request } from "@/shared/api/http";
import { bodyGlbUrl, getBody } from "@/shared/api/results";
import type { Schemas } from "@/shared/api/routeTypes";
import type { Take } from "@/shared/api/take";
import type { Motion } from "./motion";

/** The performer's mesh in the rest pose, bound to the motion's joints in their order. */
export type BodyShape = Schemas["BodyResource"] & {
  geometry: BufferGeometry;
  jointFromRest: Matrix4[];
};

/** An edit fetches no new body, since the skin follows bones that shift a little. The one before stays while another loads. */
export const useBody = (take: Take, motion: Motion) =>
  useQuery({
    queryKey: ["body", take.id, take.bodyVersion, motion.heightMetres.toFixed(2)],
    queryFn: ({ signal }) => loadBody(take.id, signal),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 1000,
  });

async function loadBody(id: string, signal: AbortSignal): Promise<BodyShape> {
  const [facts, glb, { GLTFLoader }] = await Promise.all([
    getBody(id, signal),
    request(bodyGlbUrl(id), { signal, cache: "no-cache" }).then((answer) => answer.arrayBuffer()),
    import("three/addons/loaders/GLTFLoader.js"),
  ]);
  const { scene } = await new GLTFLoader().parseAsync(glb, "");
  const { geometry, skeleton } = scene.getObjectByProperty("isSkinnedMesh", true) as SkinnedMesh;
  return { ...facts, geometry, jointFromRest: skeleton.boneInverses };
}
