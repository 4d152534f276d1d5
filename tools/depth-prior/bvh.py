"""Reads a BVH file into world positions and rotations."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass
class Clip:
    """Joints by name, without any `namespace:` prefix, in the file's own units."""

    frame_seconds: float
    positions: dict[str, Array]  # frames x 3
    rotations: dict[str, Array]  # frames x 3 x 3, world from joint


@dataclass
class Node:
    name: str
    parent: "Node | None"
    offset: list[float] = field(default_factory=list)
    channels: list[str] = field(default_factory=list)


def read_bvh(path: Path) -> Clip:
    raw = path.read_bytes()
    text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", errors="replace")
    try:
        header, motion = text.split("MOTION", 1)
        words = motion.split()
        values = np.array(words[5:], dtype=np.float64).reshape(int(words[1]), -1)
        return pose_nodes(read_hierarchy(header), values, float(words[4]))
    except (ValueError, IndexError, StopIteration) as error:
        raise ValueError(f"{path} is not a whole BVH file") from error


def read_hierarchy(header: str) -> list[Node]:
    nodes: list[Node] = []
    open_nodes: list[Node] = []
    words = iter(header.split())
    for word in words:
        if word in ("ROOT", "JOINT", "End"):
            nodes.append(Node(next(words).split(":")[-1], open_nodes[-1] if open_nodes else None))
            open_nodes.append(nodes[-1])
        elif word == "OFFSET":
            open_nodes[-1].offset = [float(next(words)) for _ in range(3)]
        elif word == "CHANNELS":
            open_nodes[-1].channels = [next(words) for _ in range(int(next(words)))]
        elif word == "}":
            open_nodes.pop()
    return [node for node in nodes if node.name != "Site"]


def pose_nodes(nodes: list[Node], values: Array, frame_seconds: float) -> Clip:
    clip = Clip(frame_seconds, {}, {})
    columns = iter(values.T)
    for node in nodes:
        position = np.tile(node.offset, (len(values), 1))
        rotation = np.tile(np.eye(3), (len(values), 1, 1))
        for channel in node.channels:
            axis = "XYZ".index(channel[0].upper())
            if channel.lower().endswith("position"):
                position[:, axis] = next(columns)
            else:
                rotation = rotation @ about_axis(axis, np.radians(next(columns)))
        if node.parent:
            world_from_parent = clip.rotations[node.parent.name]
            position = clip.positions[node.parent.name] + np.einsum("fij,fj->fi", world_from_parent, position)
            rotation = world_from_parent @ rotation
        clip.positions[node.name], clip.rotations[node.name] = position, rotation
    return clip


def about_axis(axis: int, radians: Array) -> Array:
    i, j = (axis + 1) % 3, (axis + 2) % 3
    matrix = np.tile(np.eye(3), (len(radians), 1, 1))
    matrix[:, i, i] = matrix[:, j, j] = np.cos(radians)
    matrix[:, j, i] = np.sin(radians)
    matrix[:, i, j] = -np.sin(radians)
    return matrix
