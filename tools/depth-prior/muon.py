"""The Muon optimiser (Jordan and others, 2024), which the PyTorch in Debian 12 lacks."""

import torch
from torch import Tensor

MOMENTUM, WEIGHT_DECAY = 0.95, 0.1


class Muon:
    """Momentum whose step, for each weight matrix, has all its singular values brought near one."""

    def __init__(self, matrices: list[torch.nn.Parameter], precision: torch.dtype) -> None:
        self.matrices, self.precision = matrices, precision
        self.momenta = [torch.zeros_like(matrix) for matrix in matrices]

    def step(self, rate: float) -> None:
        for matrix, momentum in zip(self.matrices, self.momenta, strict=True):
            assert matrix.grad is not None
            momentum.mul_(MOMENTUM).add_(matrix.grad)
            direction = orthogonalise(matrix.grad.add(momentum, alpha=MOMENTUM), self.precision)
            # This scale makes a step as large as Adam's at the same rate.
            matrix.data.mul_(1 - rate * WEIGHT_DECAY).add_(direction, alpha=-0.2 * rate * max(matrix.shape) ** 0.5)


def orthogonalise(matrix: Tensor, precision: torch.dtype) -> Tensor:
    """Newton-Schulz iterations of a quintic that lifts small singular values quickly."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalise(matrix.T, precision).T
    x = (matrix / (matrix.square().sum().sqrt() + 1e-12)).to(precision).contiguous()
    for _ in range(4):
        gram = x @ x.T
        x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.float()
