"""The order of the network's inputs and outputs. src/Domain/Stages/Lifting/LifterLayout.cs mirrors it."""

import numpy as np
from numpy.typing import NDArray

SIDES = ("Left", "Right")
PARTS = ("Ear", "Arm", "ForeArm", "Hand", "UpLeg", "Leg", "Foot", "Heel", "Toe")
POINTS = ["Nose"] + [side + part for part in PARTS for side in SIDES]
OPPOSITE = [0] + [index + (1 if index % 2 else -1) for index in range(1, len(POINTS))]

INSTANT_SECONDS = (-0.8, -0.4, -0.2, -0.1, 0.0, 0.1, 0.2, 0.4, 0.8)
NOW = INSTANT_SECONDS.index(0.0)


def points(*names: str) -> list[int]:
    """Indices of the named points; a name without a side means both."""
    return [i for name in names for i, point in enumerate(POINTS) if point in (name, "Left" + name, "Right" + name)]


LIMBS = (("Arm", "ForeArm"), ("ForeArm", "Hand"), ("UpLeg", "Leg"), ("Leg", "Foot"), ("Heel", "Toe"))
BONES = [
    ("RightUpLeg", "LeftUpLeg"),
    ("RightArm", "LeftArm"),
    ("UpLeg", "Arm"),
    ("Arm", "Ear"),
    ("RightEar", "LeftEar"),
    ("Ear", "Nose"),
] + [(side + start, side + end) for start, end in LIMBS for side in SIDES]
CONTACTS = points("Heel", "Toe")


def mean_of(name: str) -> NDArray[np.float32]:
    """Weights over the points that give the named one, or the middle of a pair."""
    weights = np.zeros(len(POINTS), np.float32)
    weights[points(name)] = 1 / len(points(name))
    return weights


BONES_FROM_POINTS = np.stack([mean_of(end) - mean_of(start) for start, end in BONES])
