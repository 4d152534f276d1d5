import type { MotionFormat } from "@/shared/api/results";

/** `units` is the default of a format whose units can be chosen. The others are in metres. */
export const formats: { extension: MotionFormat; name: string; purpose: string; units?: string }[] = [
  { extension: "bvh", name: "BVH", purpose: "An animated skeleton, for Blender and others", units: "cm" },
  { extension: "glb", name: "GLB", purpose: "An animated figure, for game engines and the web" },
  { extension: "trc", name: "TRC", purpose: "Marker paths, for OpenSim", units: "mm" },
  { extension: "csv", name: "CSV", purpose: "Positions and joint angles, for spreadsheets", units: "m" },
  { extension: "json", name: "JSON", purpose: "Joints, rotations, camera and keypoints" },
];
