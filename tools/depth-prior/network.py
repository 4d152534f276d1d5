"""The depth prior: keypoints at nine instants in, the middle instant's 3D pose out."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.amp.autocast_mode import autocast

from layout import BONES, CONTACTS, INSTANT_SECONDS, NOW, POINTS, points

WIDTH, GATES, BLOCKS = 384, 320, 5


class Estimate(NamedTuple):
    joints: Tensor  # points x 3, metres about the hips for a typical adult, in the camera's axes
    sigmas: Tensor  # bones x 2: the error of a bone's unit vector along the line of sight, and across it
    away: Tensor  # bones: log odds that the bone's end is further from the camera than its start
    up: Tensor  # 3, against gravity; then its error in radians
    contacts: Tensor  # log odds that each heel and toe stands still


class GatedBlock(nn.Module):
    """Geometry is full of products, which a gate forms directly."""

    def __init__(self) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(WIDTH)
        self.value, self.gate, self.out = nn.Linear(WIDTH, GATES), nn.Linear(WIDTH, GATES), nn.Linear(GATES, WIDTH)

    def forward(self, hidden: Tensor) -> Tensor:
        normed = self.norm(hidden)
        change: Tensor = self.out(self.value(normed) * self.gate(normed).relu())
        return change


class DepthPrior(nn.Module):
    """A residual MLP. Normalisation is part of the graph, so the product cannot disagree with the trainer on it."""

    def __init__(self) -> None:
        super().__init__()
        self.sizes = [len(POINTS) * 3, len(BONES) * 2, len(BONES), 4, len(CONTACTS)]
        self.first = nn.Linear(len(INSTANT_SECONDS) * (len(POINTS) * 3 + 2) + 1, WIDTH)
        self.blocks = nn.ModuleList(GatedBlock() for _ in range(BLOCKS))
        self.last = nn.Sequential(nn.LayerNorm(WIDTH), nn.Linear(WIDTH, sum(self.sizes)))
        self.anchor = torch.full((len(POINTS), 1), 0.01)
        self.anchor[points("Arm", "UpLeg")] = 1
        self.half_precision = False

    def forward(self, sightings: Tensor) -> Estimate:
        features, camera_from_virtual = self.normalise(sightings)
        with autocast("cpu", enabled=self.half_precision):
            hidden = self.first(features).float()
            for block in self.blocks:
                hidden = hidden + block(hidden)
        joints, sigmas, away, up, contacts = self.last(hidden).split(self.sizes, dim=1)
        to_camera = camera_from_virtual.transpose(1, 2)
        return Estimate(
            0.3 * joints.reshape(-1, len(POINTS), 3) @ to_camera,
            0.01 + 0.2 * nn.functional.softplus(sigmas.reshape(-1, len(BONES), 2)),
            3 * away,
            torch.cat([(up[:, None, :3] @ to_camera)[:, 0], 0.01 + 0.2 * nn.functional.softplus(up[:, 3:])], dim=1),
            2 * contacts,
        )

    def normalise(self, sightings: Tensor) -> tuple[Tensor, Tensor]:
        """Refilms the window from a virtual camera aimed at the torso, then centres and scales each instant."""
        picture, confidence = sightings[..., :2], sightings[..., 2:]
        weights = confidence * self.anchor
        weights = weights / (weights.sum(2, keepdim=True) + 1e-9)
        camera_from_virtual = aim_at((picture[:, NOW] * weights[:, NOW]).sum(1))
        rays = torch.cat([picture, torch.ones_like(confidence)], dim=-1).flatten(1, 2) @ camera_from_virtual
        rays = rays.reshape(-1, len(INSTANT_SECONDS), len(POINTS), 3)
        picture = rays[..., :2] / rays[..., 2:].clamp(min=0.1)

        centres = (picture * weights).sum(2, keepdim=True)
        shape = (picture - centres) * (confidence > 0).float()
        variance = (shape * shape * confidence).flatten(1).sum(1) / (confidence.flatten(1).sum(1) + 1e-9)
        scale = (variance + 1e-8).sqrt()[:, None]
        travel = centres.flatten(1) / scale
        features = [
            2 * shape.flatten(1) / scale,
            confidence.flatten(1) - 1,
            4 * travel / (1 + travel.abs()).sqrt(),
            10 * scale - 1,
        ]
        return torch.cat(features, dim=1), camera_from_virtual


def aim_at(point: Tensor) -> Tensor:
    """The shortest rotation from the optical axis to the ray through a point of the picture."""
    z = 1 / (1 + (point * point).sum(1)).sqrt()
    x, y, k = point[:, 0] * z, point[:, 1] * z, 1 / (1 + z)
    rows = [1 - k * x * x, -k * x * y, x, -k * x * y, 1 - k * y * y, y, -x, -y, z]
    return torch.stack(rows, dim=1).reshape(-1, 3, 3)
