export const formats = [
  { extension: "bvh", name: "BVH", purpose: "For Blender, Maya and MotionBuilder" },
  { extension: "json", name: "JSON", purpose: "Joints, rotations, camera and keypoints" },
];
