"""Starting densities from a table, for calls with very many states.

The table only guesses. Each density is solved on the equation itself and checked there. States that the
table cannot serve, such as those in a cell that the boundary crosses, are left to `stable_density`.
"""

from functools import lru_cache

import numpy as np

from orthobar.arrays import Array, Index, Mask
from orthobar.models.base import Helmholtz
from orthobar.roots import FOUND
from orthobar.thermo.columns import Columns, in_blocks
from orthobar.thermo.density import stable_density
from orthobar.thermo.system import System

WORTHWHILE = 30_000  # states in one call; drawing the table costs as much as solving half as many
CELLS = (144, 96)  # along ln T and ln p
REDUCED_PRESSURES = (2e-4, 100.0)
FIRST_STEP, LAST_STEP, ACCEPTED = 1e-2, 1e-6, 1e-11  # relative changes of density
# The powers of x and y in a cell's polynomial, fixed by ln ρ and its two slopes at the four corners.
_POWERS = [(i, j) for i in range(4) for j in range(4) if i + j <= 3 or {i, j} == {1, 3}]
_CORNERS = ((0, 0), (0, 1), (1, 0), (1, 1))


def _from_corners() -> Array:
    def power(x: int, n: int, slope: bool) -> float:
        return (n * x ** (n - 1) if n else 0) if slope else x**n

    rows = [
        [power(x, i, along == "x") * power(y, j, along == "y") for i, j in _POWERS]
        for x, y in _CORNERS
        for along in ("", "x", "y")
    ]
    return np.linalg.inv(rows)


class Atlas:
    def __init__(self, system: System) -> None:
        self.model, (Tc, pc, _) = system.model, system.critical
        ends = np.log([(system.boundary.T_min, self.model.T_max), np.multiply(pc, REDUCED_PRESSURES)])
        self.origin, self.step = ends[:, 0], (ends[:, 1] - ends[:, 0]) / CELLS
        T, p = (np.exp(np.linspace(*end, count + 1)) for end, count in zip(ends, CELLS, strict=True))
        T = T.clip(system.boundary.T_min, self.model.T_max)

        def node(T: Array, p: Array) -> Columns:
            rho, outcome = stable_density(system, T, p)
            h = self.model.helmholtz(T, np.where(outcome == FOUND, rho, system.critical.rho))
            q = 1 + 2 * h.d + h.dd
            return {
                "": np.log(rho),
                "x": -(1 + h.d + h.dt) / q * self.step[0],
                "y": (1 + h.d) / q * self.step[1],
            }

        nodes = np.array(list(in_blocks(node, np.repeat(T, p.size), np.tile(p, T.size)).values()))
        nodes = nodes.reshape(3, T.size, p.size)
        corners = np.concatenate([nodes[:, x : x + CELLS[0], y : y + CELLS[1]] for x, y in _CORNERS])
        p_sat = system.boundary.at(np.minimum(T, Tc)).p
        clear = (p[1:] < p_sat[:-1, None] * (1 - 1e-6)) | (p[:-1] > p_sat[1:, None] * (1 + 1e-6))
        corners[:, ~(clear | (T[:-1, None] > Tc))] = np.nan
        # A border of empty cells takes every state outside the table.
        cells = np.pad(
            np.tensordot(_from_corners(), corners, 1), [(0, 0), (1, 1), (1, 1)], constant_values=np.nan
        )
        self.cells = cells.reshape(len(_POWERS), -1)

    def _guess(self, T: Array, p: Array) -> Array:
        x, y = (
            ((np.log(values) - origin) / step + 1).clip(0, count + 1)
            for values, origin, step, count in zip((T, p), self.origin, self.step, CELLS, strict=True)
        )
        i, j = x.astype(np.intp), y.astype(np.intp)
        x, y = x - i, y - j
        c = dict(zip(_POWERS, self.cells.take(i * (CELLS[1] + 2) + j, axis=1, mode="clip"), strict=True))
        first, second = (c[n, 0] + y * (c[n, 1] + y * (c[n, 2] + y * c[n, 3])) for n in (0, 1))
        return np.exp(first + x * (second + x * (c[2, 0] + y * c[2, 1] + x * (c[3, 0] + y * c[3, 1]))))

    def solve(self, T: Array, p: Array) -> tuple[Array, Helmholtz, Mask]:
        """Densities, the energy there, and which of them are the converged stable root."""
        rho, ideal = self._guess(T, p), p / (self.model.R * T)
        rows: Index | slice = slice(None)
        for _ in range(3):
            d, dd = self.model.mechanical(T[rows], rho[rows])
            step = (1 + d - ideal[rows] / rho[rows]) / (1 + 2 * d + dd)
            rho[rows] *= np.where(np.abs(step) < FIRST_STEP, 1 - step, np.nan)
            rows = np.arange(T.size)[rows][(np.abs(step) > LAST_STEP) & (np.abs(step) < FIRST_STEP)]
            if not rows.size:
                break
        h = self.model.helmholtz(T, rho)
        return rho, h, np.abs(1 + h.d - ideal / rho) < ACCEPTED * (1 + 2 * h.d + h.dd)


@lru_cache(maxsize=16)
def _atlas(system: System) -> Atlas:
    with np.errstate(all="ignore"):
        return Atlas(system)


def atlas_for(system: System, states: int) -> Atlas | None:
    """The choice rests on the call alone, so that no result depends on the calls before it."""
    return _atlas(system) if states >= WORTHWHILE and system.model.boundary == "solved" else None
