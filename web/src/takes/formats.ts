export const formats = [
  { extension: "bvh", name: "BVH", purpose: "An animated skeleton, for Blender and others" },
  { extension: "json", name: "JSON", purpose: "Joints, rotations, camera and keypoints" },
];
