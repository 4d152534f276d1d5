"""Recorded motion with each performer's build taken out, so that any build can be put in."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bvh import Array, Clip, read_bvh
from layout import SIDES

Floats = NDArray[np.float32]

RATE = 30
LEG_METRES = 0.825
STILL_METRES_PER_SECOND = 0.3
STRAIGHT_KNEE_RADIANS = np.radians(3)

# A frame is these vectors, in the world but for the arms, which are in the chest's axes.
HIPS, PELVIS, TORSO, SHOULDERS, NECK, HEAD_LEFT, HEAD_UP = range(7)
UPPER_ARMS, FOREARMS, THIGHS, SHINS, FEET_UP, FEET_FORWARD = (slice(i, i + 2) for i in range(7, 19, 2))

# Points on the sole of a typical foot, from the ankle: metres up and forward.
HEEL, BALL = (-0.07, -0.04), (-0.07, 0.14)


class Library:
    """Every frame of some subjects' takes, end to end at 30 Hz."""

    def __init__(self, subjects: Iterable[list[Path]]) -> None:
        takes = [take for paths in subjects for take in describe_subject([read_bvh(path) for path in paths])]
        lengths = np.array([len(take) for take in takes])
        self.vectors: Floats = np.concatenate(takes).astype(np.float32)
        self.contacts = np.concatenate([find_contacts(take) for take in takes])
        self.last = np.repeat(np.cumsum(lengths) - 1, lengths)
        self.first = self.last + 1 - np.repeat(lengths, lengths)

        # Standing about fills most recordings, so unusual poses are drawn more often.
        chest = chest_axes(self.vectors)
        legs = self.vectors[:, THIGHS.start : SHINS.stop] @ chest.transpose(0, 2, 1)
        pose = np.concatenate([legs, self.vectors[:, UPPER_ARMS], self.vectors[:, [TORSO]] * [0, 2, 0]], axis=1)
        oddness = np.linalg.norm((pose - np.median(pose, axis=0)).reshape(len(pose), -1), axis=1)
        self.cumulative_weight = np.cumsum(0.6 + oddness) / np.sum(0.6 + oddness)


def group_by_subject(folder: Path) -> dict[str, list[Path]]:
    """A file's subject is its name up to the first underscore."""
    subjects: dict[str, list[Path]] = {}
    for path in sorted(path for path in folder.rglob("*") if path.suffix.lower() == ".bvh"):
        subjects.setdefault(path.stem.split("_")[0], []).append(path)
    return subjects


def unit(vectors: Floats) -> Floats:
    lengths: Floats = np.sqrt(np.einsum("...i,...i", vectors, vectors))[..., None]
    return vectors / (lengths + np.float32(1e-9))


def chest_axes(vectors: Floats) -> Floats:
    """Rows: left, up, forward."""
    left = unit(vectors[..., SHOULDERS, :])
    forward = unit(np.cross(left, vectors[..., TORSO, :]))
    return np.stack([left, np.cross(forward, left), forward], axis=-2)


def describe_subject(clips: list[Clip]) -> list[Floats]:
    kept = [np.arange(0, len(c.positions["Head"]) - 0.5, 1 / RATE / c.frame_seconds).round().astype(int) for c in clips]

    def joined(name: str, rotation: bool = False) -> Floats:
        parts: list[Array] = [
            (c.rotations if rotation else c.positions)[name][k] for c, k in zip(clips, kept, strict=True)
        ]
        return np.concatenate(parts).astype(np.float32)

    def both(part: str, rotation: bool = False) -> Floats:
        return np.stack([joined(side + part, rotation) for side in SIDES], axis=1)

    def relative(vectors: Floats) -> Floats:
        return vectors / np.float32(np.median(np.linalg.norm(vectors, axis=-1)))

    hips, knees, ankles, shoulders, elbows = (both(part) for part in ("UpLeg", "Leg", "Foot", "Arm", "ForeArm"))
    metres = LEG_METRES / np.median(np.linalg.norm(knees - hips, axis=-1) + np.linalg.norm(ankles - knees, axis=-1))
    frames = np.zeros((len(hips), FEET_FORWARD.stop, 3), np.float32)
    frames[:, HIPS] = hips.mean(1) * metres
    frames[:, PELVIS] = unit(hips[:, 0] - hips[:, 1])
    frames[:, TORSO] = relative(shoulders.mean(1) - hips.mean(1))
    frames[:, SHOULDERS] = relative(shoulders[:, 0] - shoulders[:, 1])
    frames[:, NECK] = relative(joined("Head") - shoulders.mean(1))
    head = joined("Head", rotation=True)
    frames[:, HEAD_UP] = head @ unit(np.median(head[:, 1], axis=0))
    frames[:, HEAD_LEFT] = unit(np.cross(frames[:, HEAD_UP], head[..., 2]))

    to_chest = chest_axes(frames).transpose(0, 2, 1)
    frames[:, UPPER_ARMS] = unit(elbows - shoulders) @ to_chest
    frames[:, FOREARMS] = unit(both("Hand") - elbows) @ to_chest
    frames[:, THIGHS], frames[:, SHINS] = straighten(unit(knees - hips), unit(ankles - knees))

    # A rig's foot axes are arbitrary; the sole is level in the frames where the foot rests.
    feet = both("Foot", rotation=True)
    speed = np.linalg.norm(np.gradient(ankles, axis=0), axis=-1) * metres * RATE
    for side in range(2):
        resting = speed[:, side] <= np.percentile(speed[:, side], 20)
        frames[:, FEET_UP.start + side] = feet[:, side] @ unit(np.median(feet[resting, side, 1], axis=0))
    frames[:, FEET_FORWARD] = unit(np.cross(np.cross(frames[:, FEET_UP], both("ToeBase") - ankles), frames[:, FEET_UP]))
    return np.split(frames, np.cumsum([len(k) for k in kept])[:-1])


def straighten(thighs: Floats, shins: Floats) -> tuple[Floats, Floats]:
    """Skeletons fitted to markers often never straighten the knee (CMU's stop near 15°), though people do."""
    bend = np.arccos(np.clip((thighs * shins).sum(-1, keepdims=True), -1, 1))
    excess = np.maximum(np.percentile(bend, 3, axis=0) - STRAIGHT_KNEE_RADIANS, 0)
    half = np.maximum(bend - excess * np.clip(1.2 - bend / np.radians(90), 0, 1), 0) / 2
    along, out = unit(thighs + shins) * np.cos(half), unit(thighs - shins) * np.sin(half)
    return along + out, along - out


def find_contacts(take: Floats) -> NDArray[np.bool_]:
    """Whether each heel, then each ball of the foot, stands still."""
    hips = take[:, [HIPS]] + take[:, [PELVIS]] * np.array([[0.088], [-0.088]])
    ankles = hips + (take[:, THIGHS] + take[:, SHINS]) * LEG_METRES / 2
    soles = [ankles + up * take[:, FEET_UP] + forward * take[:, FEET_FORWARD] for up, forward in (HEEL, BALL)]
    speed = np.linalg.norm(np.gradient(np.concatenate(soles, axis=1), axis=0), axis=-1) * RATE
    return np.asarray(speed < STILL_METRES_PER_SECOND)
