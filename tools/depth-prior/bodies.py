"""Draws short stretches of motion, each performed by a body of random build."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import library as lib
from layout import INSTANT_SECONDS, NOW, OPPOSITE, POINTS, points
from library import Floats, Library, chest_axes, unit

LEFT_RIGHT = np.array([[1], [-1]], np.float32)


@dataclass
class Bodies:
    joints: Floats  # samples x instants x points x 3, metres from the hips of the middle instant, Y up
    keypoints: Floats  # the same points where a detector would put them
    recorded: NDArray[np.bool_]  # samples x instants; false past either end of a take
    contacts: NDArray[np.bool_]  # samples x contact points, at the middle instant


class Dice:
    """Seeded single-precision draws."""

    def __init__(self, seed: int) -> None:
        self.generator = np.random.default_rng(seed)

    def normal(self, sigma: float, *shape: int) -> Floats:
        return self.generator.standard_normal(shape, np.float32) * np.float32(sigma)

    def uniform(self, low: float, high: float, *shape: int) -> Floats:
        return self.generator.random(shape, np.float32) * np.float32(high - low) + np.float32(low)

    def chance(self, probability: float, *shape: int) -> NDArray[np.bool_]:
        return self.generator.random(shape) < probability


def draw_frames(library: Library, dice: Dice, count: int) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    middle = np.searchsorted(library.cumulative_weight[:-1], dice.generator.random((count, 1)))
    speed = np.exp(dice.uniform(-0.45, 0.4, count, 1)) * np.where(dice.chance(0.1, count, 1), -1, 1)
    wanted = middle + np.rint(speed * np.array(INSTANT_SECONDS) * lib.RATE).astype(np.int64)
    frames = np.clip(wanted, library.first[middle], library.last[middle])
    return frames, frames == wanted


def draw_bodies(library: Library, dice: Dice, count: int) -> Bodies:
    frames, recorded = draw_frames(library, dice, count)
    v = library.vectors[frames]
    chest = chest_axes(v)
    left, up, forward = (chest[:, :, [axis]] for axis in range(3))

    # Arms from another take multiply the poses that the library holds.
    arms = slice(lib.UPPER_ARMS.start, lib.FOREARMS.stop)
    borrowed = dice.chance(0.25, count)
    v[borrowed, :, arms] = library.vectors[draw_frames(library, dice, int(borrowed.sum()))[0], arms]
    raised = np.maximum(v[:, :, lib.UPPER_ARMS, 1:2] + 0.3, 0)
    v[:, :, arms] = v[:, :, arms] @ chest

    def length(metres: float, spread: float = 0.05) -> Floats:
        return metres * (1 + dice.normal(spread, count, 1, 1, 1))

    def nudged(part: slice, radians: float) -> Floats:
        return unit(v[:, :, part] + dice.normal(radians, count, 1, 2, 3))

    centre = v[:, :, [lib.HIPS]] - v[:, [NOW]][:, :, [lib.HIPS]]
    pelvis = v[:, :, [lib.PELVIS]] * LEFT_RIGHT
    hips = centre + pelvis * length(0.088, 0.08)
    knees = hips + nudged(lib.THIGHS, 0.02) * length(0.415, 0.035)
    ankles = knees + nudged(lib.SHINS, 0.02) * length(0.41, 0.035)
    sole, ahead, foot = nudged(lib.FEET_UP, 0.08), nudged(lib.FEET_FORWARD, 0.1), length(1, 0.1)
    heels, toes = ankles - (0.05 * sole + 0.045 * ahead) * foot, ankles - (0.055 * sole - 0.16 * ahead) * foot

    # Marker sets miss the shoulder blade, which lifts a raised arm.
    collar = centre + v[:, :, [lib.TORSO]] * length(0.505) + forward * dice.normal(0.015, count, 1, 1, 1)
    shoulders = collar + v[:, :, [lib.SHOULDERS]] * LEFT_RIGHT * length(0.185, 0.07) + up * raised * length(0.04, 0.4)
    elbows = shoulders + nudged(lib.UPPER_ARMS, 0.05) * length(0.295)
    wrists = elbows + nudged(lib.FOREARMS, 0.07) * length(0.255)

    head_left, head_up = v[:, :, [lib.HEAD_LEFT]], v[:, :, [lib.HEAD_UP]]
    face = np.cross(head_left, head_up)
    skull = collar + v[:, :, [lib.NECK]] * length(0.125, 0.15) + 0.06 * head_up + face * length(0.02, 1)
    ears = skull + head_left * LEFT_RIGHT * length(0.075, 0.1)
    nose = skull + face * length(0.11, 0.12) - head_up * length(0.02, 1)

    joints = np.concatenate([nose, ears, shoulders, elbows, wrists, hips, knees, ankles, heels, toes], axis=2)
    keypoints = joints.copy()

    def offset(mean: float, sigma: float) -> Floats:
        return mean + dice.normal(sigma, count, 1, 1, 1)

    keypoints[:, :, points("Arm")] += left * LEFT_RIGHT * offset(-0.028, 0.018) + up * offset(0.01, 0.015)
    keypoints[:, :, points("UpLeg")] += pelvis * offset(0.005, 0.014) + up * offset(0.01, 0.025)
    keypoints[:, :, points("UpLeg")] += forward * offset(0, 0.015)

    contacts = library.contacts[frames[:, NOW]]
    mirrored = dice.chance(0.5, count)
    for body in (joints, keypoints):
        body[mirrored] = body[mirrored][:, :, OPPOSITE] * np.array([-1, 1, 1], np.float32)
    contacts[mirrored] = contacts[mirrored][:, [1, 0, 3, 2]]
    assert joints.shape[2] == len(POINTS)
    return Bodies(joints, keypoints, recorded, contacts)
