"""Trains the depth prior on a folder of BVH files and writes it as ONNX."""

import argparse
import copy
import math
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, normalize

from bodies import Dice
from filming import Batch, film
from layout import BONES_FROM_POINTS
from library import Library, group_by_subject
from muon import Muon
from network import DepthPrior, Estimate

BATCH, LEARNING_RATE, CHECKS = 1024, 2e-3, 20
BONES = torch.from_numpy(BONES_FROM_POINTS)


def length(vectors: Tensor) -> Tensor:
    lengths: Tensor = torch.linalg.vector_norm(vectors, dim=-1)
    return lengths


def laplace_loss(error: Tensor, sigma: Tensor) -> Tensor:
    """Fits sigma to the error without letting it excuse the error."""
    return math.sqrt(2) * error.detach().abs() / sigma + sigma.log()


def loss_of(estimate: Estimate, truth: Batch) -> Tensor:
    true_bones = normalize(BONES @ truth.joints, dim=-1)
    miss = normalize(BONES @ estimate.joints, dim=-1) - true_bones
    across = length(miss[..., :2]) / math.sqrt(2)
    up_miss = length(normalize(estimate.up[:, :3], dim=-1) - truth.up)
    up_loss = 0.3 * up_miss + 0.02 * laplace_loss(up_miss / math.sqrt(2), estimate.up[:, 3])
    contact_loss = binary_cross_entropy_with_logits(estimate.contacts, truth.contacts, reduction="none").mean(1)
    loss: Tensor = (
        3 * length(estimate.joints - truth.joints).mean()
        + length(miss).mean()
        + 0.05 * laplace_loss(torch.stack([miss[..., 2], across], dim=-1), estimate.sigmas).mean()
        + 0.1 * binary_cross_entropy_with_logits(estimate.away, (true_bones[..., 2] > 0).float())
        + (up_loss + 0.1 * contact_loss * truth.grounded).mean()
    )
    return loss


def error_millimetres(network: DepthPrior, truth: Batch) -> float:
    with torch.no_grad():
        return 1000 * float(length(network(truth.sightings).joints - truth.joints).mean())


def train(training: Library, held_out: Library, steps: int, seed: int, half_precision: bool) -> DepthPrior:
    """Returns the network as it was at its best on the held-out subjects."""
    torch.manual_seed(seed)
    dice, network = Dice(seed), DepthPrior()
    network.half_precision = half_precision
    check = film(held_out, Dice(0), 8192)
    hidden = [p for p in (*network.first.parameters(), *network.blocks.parameters()) if p.dim() == 2]
    muon = Muon(hidden, torch.bfloat16 if half_precision else torch.float32)
    adam = torch.optim.Adam(p for p in network.parameters() if all(p is not matrix for matrix in hidden))
    best, least = network, math.inf
    for step in range(1, steps + 1):
        rate = adam.param_groups[0]["lr"] = LEARNING_RATE * min(step / 50, 1, 1.3 * (1 - step / steps) + 0.003)
        batch = film(training, dice, BATCH)
        network.zero_grad(set_to_none=True)
        torch.autograd.backward(loss_of(network(batch.sightings), batch))
        muon.step(rate)
        adam.step()
        if step % max(steps // CHECKS, 1) == 0 or step == steps:
            error = error_millimetres(network, check)
            print(f"step {step}: {error_millimetres(network, batch):.1f} mm, held out {error:.1f} mm", flush=True)
            if error < least:
                best, least = copy.deepcopy(network), error
    best.half_precision = False
    return best


def export(network: DepthPrior, example: Batch, path: Path) -> None:
    names = ["sightings", *Estimate._fields]
    torch.onnx.export(
        network.eval(),
        example.sightings,
        str(path),
        input_names=names[:1],
        output_names=names[1:],
        dynamic_axes={name: {0: "frames"} for name in names},
        opset_version=14,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="SUBJECT_TAKE.bvh files: Y up, Mixamo's or CMU's joint names")
    parser.add_argument("output", type=Path, help="the ONNX file to write")
    parser.add_argument("--hold-out", nargs="+", metavar="SUBJECT", help="default: every fifth subject")
    parser.add_argument("--steps", type=int, default=11000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--bfloat16", action="store_true", help="several times faster on a CPU that has it")
    arguments = parser.parse_args()

    subjects = group_by_subject(arguments.folder)
    held_out = set(arguments.hold_out or list(subjects)[::5])
    if not held_out or not held_out < set(subjects):
        parser.error(f"hold out some, but not all, of the subjects in the folder: {', '.join(subjects) or 'none'}")
    try:
        training, checking = (
            Library(p for s, p in subjects.items() if (s in held_out) == out) for out in (False, True)
        )
    except ValueError as error:
        parser.error(str(error))
    except KeyError as error:
        parser.error(f"a file has no joint named {error}")

    torch.set_num_threads(1)
    network = train(training, checking, arguments.steps, arguments.seed, arguments.bfloat16)
    export(network, film(checking, Dice(0), 2), arguments.output)


if __name__ == "__main__":
    main()
