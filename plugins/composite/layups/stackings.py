"""The balanced, symmetric laminates that can be laid from some angles.

A *family* is 0°, 90° or a pair ±θ, named by its angle in radians. A *mix* is the number of plies of each
family in the wall. An *order* is the wall's outer half, from the surface inward, as indices of `ply_angles`.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.errors import InputError

Counts = NDArray[np.int64]
MOST_MIXES = 200_000  # of one ply count
MOST_ORDERS = 5_000  # of one mix
_MOST_BLOCK_FAMILIES = 5


def is_pair(family: float) -> bool:
    return not (family == 0 or math.isclose(family, math.pi / 2))


def ply_angles(families: Sequence[float]) -> list[float]:
    """The families' angles, and then their negatives."""
    return [*families, *(-family if is_pair(family) else family for family in families)]


def mixes(plies: int, families: Sequence[float]) -> Counts:
    """One row for each mix. An odd wall has a middle ply at 0° or 90°."""
    steps = [2 if is_pair(family) else 1 for family in families]
    half, chosen = plies // 2, np.zeros((1, 0), dtype=np.int64)
    for step in steps[:-1]:
        options = (half - chosen.sum(axis=1)) // step + 1
        if options.sum() > MOST_MIXES:
            raise InputError(
                f"these angles give too many laminates of {plies} plies to search; use fewer angles, or a"
                " thicker ply that stands for several"
            )
        own = np.arange(options.sum()) - np.repeat(options.cumsum() - options, options)
        chosen = np.column_stack([np.repeat(chosen, options, axis=0), own * step])
    rest = half - chosen.sum(axis=1)
    even: Counts = 2 * np.column_stack([chosen, rest])[rest % steps[-1] == 0]
    if plies % 2 == 0:
        return even
    middles = np.eye(len(families), dtype=np.int64)[np.array(steps) == 1]
    odd: Counts = (even + middles[:, None]).reshape(-1, len(families))
    return odd


def orders(mix: Sequence[int], families: Sequence[float]) -> tuple[Counts, bool]:
    """Orders of a mix, the evenly spread one first, and whether they are all that there are."""
    blocks = [
        [index + len(families) * (ply % 2) * is_pair(family) for ply in range(count // 2)]
        for index, (count, family) in enumerate(zip(mix, families, strict=True))
        if count > 1
    ]
    spread = _spread(blocks)
    counts = Counter(spread)
    if math.factorial(len(spread)) // math.prod(map(math.factorial, counts.values())) <= MOST_ORDERS:
        return np.array([spread, *_every_order(spread)], dtype=np.int64), True
    found = [spread]
    # One family outermost and the others spread; then the families in blocks, which is best for strength.
    found += [block + _spread([other for other in blocks if other is not block]) for block in blocks]
    turns = permutations(blocks) if len(blocks) <= _MOST_BLOCK_FAMILIES else (blocks, blocks[::-1])
    found += [[ply for block in turn for ply in block] for turn in turns]
    return np.array(found, dtype=np.int64), False


def whole_wall(order: Sequence[int], mix: Sequence[int], families: Sequence[float]) -> tuple[float, ...]:
    angles = ply_angles(families)
    half = [angles[index] for index in order]
    middle = [family for family, count in zip(families, mix, strict=True) if count % 2]
    return (*half, *middle, *half[::-1])


def _spread(blocks: list[list[int]]) -> list[int]:
    """Each family at even intervals, with +θ and −θ kept together."""
    placed = []
    for block in blocks:
        size = len(set(block))
        placed += [((at + size / 2) / len(block), block[at : at + size]) for at in range(0, len(block), size)]
    return [ply for _, group in sorted(placed) for ply in group]


def _every_order(plies: list[int]) -> Iterator[list[int]]:
    """Each distinct permutation once, in lexical order."""
    order = sorted(plies)
    while True:
        yield list(order)
        pivot = next((at for at in range(len(order) - 2, -1, -1) if order[at] < order[at + 1]), None)
        if pivot is None:
            return
        larger = next(at for at in range(len(order) - 1, pivot, -1) if order[at] > order[pivot])
        order[pivot], order[larger] = order[larger], order[pivot]
        order[pivot + 1 :] = order[:pivot:-1]
