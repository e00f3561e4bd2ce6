import math
from itertools import combinations

import numpy as np


def edges_of(result):
    corners = result.coordinates[result.connectivity]
    return corners[:, 1:] - corners[:, :1], corners


def volumes(result):
    edges = edges_of(result)[0]
    return np.linalg.det(edges) / math.factorial(edges.shape[1])


def qualities(result):
    """The volume over the longest edge's power, as a share of a regular cell's."""
    corners = edges_of(result)[1]
    dimension = corners.shape[2]
    pairs = combinations(range(dimension + 1), 2)
    longest = np.max([np.linalg.norm(corners[:, i] - corners[:, j], axis=1) for i, j in pairs], axis=0)
    return volumes(result) / longest**dimension / (3**0.5 / 4 if dimension == 2 else 2**0.5 / 12)


def outer_sides(result):
    """A mesh that does not conform has outer sides within it."""
    cells = result.connectivity
    sides = np.sort(np.concatenate([np.delete(cells, k, axis=1) for k in range(cells.shape[1])]), axis=1)
    sides, counts = np.unique(sides, axis=0, return_counts=True)
    return sides[counts == 1]
