"""The benchmark's five families of random instances."""

import json
import math
import random
from pathlib import Path

NAMES = ("dense-squares", "sparse-squares", "short-segments", "long-segments", "rectangles")


def write(family: str, count: int, folder: Path) -> Path:
    """Corners are uniform integers on a square board. For the squares, 1,000 of them make a unit."""
    rng = random.Random(1)
    board = {
        "dense-squares": int(1000 * math.sqrt(count)),
        "sparse-squares": 125 * count,
        "short-segments": max(8, count // 8),
    }.get(family, 100_000)
    unit = 1000 if family.endswith("squares") else 1
    shapes = []
    for _ in range(count):
        if family.endswith("squares"):
            size = [unit, unit]
        elif family == "rectangles":
            size = [rng.randint(500, 10_000) for _ in "xy"]
        else:
            size = [rng.randint(1, 8) if family == "short-segments" else rng.randint(2_000, 20_000), 0]
            if rng.random() >= 0.5:
                size.reverse()
        corner = [rng.randint(0, board) for _ in "xy"]
        shapes.append({axis: [low / unit, (low + extent) / unit] for axis, low, extent in zip("xy", corner, size)})
    path = folder / f"{family}-{count}.stab"
    path.write_text(json.dumps({"format": "stablab", "version": 1, "shapes": shapes}))
    return path
