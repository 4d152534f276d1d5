"""Imports BVH and GLB files into Blender, and prints each bone's world position in each frame, with Y up."""

import json
import sys

import bpy
import numpy
from io_anim_bvh import import_bvh

# Debian's Blender 3.4 runs on a newer Python and NumPy than its importers were written for.
import_bvh.open = lambda path, _mode: open(path, encoding="utf-8")
if "bool" not in vars(numpy):
    numpy.bool = bool


def read(path: str, rate: int) -> dict[str, list[list[float]]]:
    for leftover in list(bpy.data.objects):
        bpy.data.objects.remove(leftover)
    scene = bpy.context.scene
    scene.render.fps = rate
    if path.endswith(".bvh"):
        bpy.ops.import_anim.bvh(filepath=path, global_scale=0.01, update_scene_fps=True, update_scene_duration=True)
    else:
        bpy.ops.import_scene.gltf(filepath=path)

    rig = next(item for item in scene.objects if item.type == "ARMATURE")
    first, last = (round(frame) for frame in rig.animation_data.action.frame_range)
    positions: dict[str, list[list[float]]] = {}
    for frame in range(first, last + 1):
        scene.frame_set(frame)
        for bone in rig.pose.bones:
            x, y, z = rig.matrix_world @ bone.head
            positions.setdefault(bone.name, []).append([x, z, -y])
    return positions


frame_rate, *paths = sys.argv[sys.argv.index("--") + 1 :]
for each in paths:
    print("\n" + json.dumps(read(each, int(frame_rate))))
