"""Films bodies from random cameras, with the faults of a real joint detector."""

from typing import NamedTuple

import numpy as np
import torch

from bodies import Dice, draw_bodies
from bvh import about_axis
from layout import INSTANT_SECONDS, NOW, POINTS, points
from library import Floats, Library

INSTANTS = np.array(INSTANT_SECONDS, np.float32)[:, None, None]
LIMBS = [
    points(*(side + part for part in parts))
    for side in ("Left", "Right")
    for parts in (("ForeArm", "Hand"), ("Hand",), ("Leg", "Foot", "Heel", "Toe"), ("Foot", "Heel", "Toe"))
]
# Whole groups that a framing or another tool's keypoint set leaves out, and how often.
ABSENCES = (
    (points("Heel", "Toe"), 0.08),
    (points("Foot", "Heel", "Toe"), 0.03),
    (points("Leg", "Foot", "Heel", "Toe"), 0.03),
    (points("UpLeg", "Leg", "Foot", "Heel", "Toe"), 0.02),
    (points("Ear"), 0.04),
    (points("Nose", "Ear"), 0.03),
)


class Batch(NamedTuple):
    sightings: torch.Tensor  # samples x instants x points x (x / focal, y / focal, confidence)
    joints: torch.Tensor  # samples x points x 3, about the hips in the camera's axes
    up: torch.Tensor  # samples x 3
    contacts: torch.Tensor  # samples x contact points
    grounded: torch.Tensor  # samples; zero where the body was tumbled, which voids its contacts


def film(library: Library, dice: Dice, count: int) -> Batch:
    bodies = draw_bodies(library, dice, count)
    tumbled = dice.chance(0.1, count)
    camera_from_world = draw_cameras(dice, count)
    camera_from_body = np.where(tumbled[:, None, None], draw_tumbles(dice, count), camera_from_world)
    to_camera = camera_from_body.transpose(0, 2, 1)
    seen = (bodies.keypoints.reshape(count, -1, 3) @ to_camera).reshape(bodies.keypoints.shape)

    # Some cameras follow the hips, and some drift.
    hips = seen[:, :, points("UpLeg")].mean(2, keepdims=True)
    seen -= hips * dice.uniform(0.3, 1, count, 1, 1, 1) * dice.chance(0.15, count, 1, 1, 1)
    seen += INSTANTS * dice.normal(0.4, count, 1, 1, 3) * dice.chance(0.1, count, 1, 1, 1)

    confidence = draw_confidence(dice, count) * bodies.recorded[:, :, None]
    distance = np.exp(dice.uniform(np.log(1.8), np.log(14), count, 1, 1, 1))
    depth = np.maximum(seen[..., 2:] + distance, 0.5)
    wrong_focal = np.exp(dice.normal(0.15, count, 1, 1, 1))
    picture = (seen[..., :2] + draw_errors(dice, confidence)) / depth * wrong_focal
    return Batch(
        *(
            torch.from_numpy(np.ascontiguousarray(array, np.float32))
            for array in (
                np.concatenate([picture, confidence[..., None]], axis=-1),
                bodies.joints[:, NOW] @ to_camera,
                camera_from_world[:, :, 1],
                bodies.contacts,
                ~tumbled,
            )
        )
    )


def draw_cameras(dice: Dice, count: int) -> Floats:
    """Mostly level and near eye height, but also high, low and rolled."""
    pitch = np.where(dice.chance(0.75, count), 6 + dice.normal(9, count), dice.uniform(-25, 55, count))
    roll = np.where(dice.chance(0.75, count), dice.normal(3, count), dice.normal(18, count))
    return turned(
        dice, pitch + np.float32(180), np.where(dice.chance(0.02, count), dice.uniform(-180, 180, count), roll)
    )


def draw_tumbles(dice: Dice, count: int) -> Floats:
    """Any way round, evenly: bodies lying down and upside down."""
    return turned(dice, np.degrees(np.arcsin(dice.uniform(-1, 1, count))), dice.uniform(-180, 180, count))


def turned(dice: Dice, pitch_degrees: Floats, roll_degrees: Floats) -> Floats:
    angles = ((2, roll_degrees), (0, pitch_degrees), (1, dice.uniform(-180, 180, len(pitch_degrees))))
    roll, pitch, yaw = (about_axis(axis, np.radians(degrees, dtype=float)) for axis, degrees in angles)
    return np.asarray(roll @ pitch @ yaw, np.float32)


def draw_confidence(dice: Dice, count: int) -> Floats:
    shape = (count, len(INSTANTS), len(POINTS))
    confidence = 1 - np.abs(dice.normal(0.05, count, 1, len(POINTS))) * np.ones(shape, np.float32)
    for limb in LIMBS:
        hidden = dice.chance(0.1, count, 1, 1) & dice.chance(0.8, *shape[:2], 1)
        level = np.maximum(dice.uniform(-0.15, 0.9, count, 1, 1) + dice.normal(0.1, *shape[:2], 1), 0)
        confidence[:, :, limb] *= np.where(hidden, np.minimum(level, 1), 1)
    for group, probability in ABSENCES:
        confidence[:, :, group] *= ~dice.chance(probability, count, 1, 1)
    confidence *= ~(dice.chance(0.1, count, 1, 1) & dice.chance(0.12, *shape))

    # A clip may begin or end anywhere, and frames get lost.
    times = INSTANTS[:, 0, 0]
    shown = (times >= dice.uniform(-5, 0, count, 1)) & (times <= dice.uniform(0, 5, count, 1))
    shown &= ~dice.chance(0.02, *shape[:2]) | (times == 0)
    return np.asarray(confidence * shown[:, :, None], np.float32)


def draw_errors(dice: Dice, confidence: Floats) -> Floats:
    """Metres across the line of sight: a lasting offset, a slow wander, jitter, and rare gross misses."""
    count, instants, size = confidence.shape
    errors = dice.normal(0.012, count, 1, size, 2) + dice.normal(0.007, count, instants, size, 2)
    errors += dice.normal(0.009, count, 1, size, 2) * np.sin(4 * INSTANTS + dice.uniform(0, 6.3, count, 1, size, 1))
    errors *= np.exp(dice.normal(0.35, count, 1, 1, 1)) * (1 + 2 * (1 - confidence[..., None]))
    missed = dice.chance(0.01, count, instants, size)
    errors[missed] += dice.normal(0.1, int(missed.sum()), 2)
    return errors
