"""Vapour pressures that need no equation of state, for models that cannot solve for their own."""

import numpy as np
from pydantic import Field

from orthobar.arrays import Array
from orthobar.documents import Schema


class VaporPressure(Schema):
    """Wagner's form: ln(p/pc) = (Tc/T) Σ a (1 − T/Tc)^t."""

    source: str
    terms: list[tuple[float, float]] = Field(min_length=1)  # (a, t)

    def at(self, T: Array, Tc: float, pc: float) -> tuple[Array, Array]:
        """p and dp/dT; null above Tc."""
        theta = np.where(T <= Tc, 1 - T / Tc, np.nan)
        total, slope = np.zeros_like(theta), np.zeros_like(theta)
        for a, t in self.terms:
            term = a * theta ** (t - 1)
            total += term * theta
            slope += term * t
        ln_pr = total * Tc / T
        p = pc * np.exp(ln_pr)
        return p, -p * (ln_pr + slope) / T


# Ambrose and Walton, Pure Appl. Chem. 61, 1395 (1989): rows are the powers of ω.
_EXPONENTS = (1.0, 1.5, 2.5, 5.0)
_AMBROSE_WALTON = np.array(
    [
        [-5.97616, 1.29874, -0.60394, -1.06841],
        [-5.03365, 1.11505, -5.41217, -7.46628],
        [-0.64771, 2.41539, -4.26979, 3.25259],
    ]
)


def ambrose_walton(omega: float) -> VaporPressure:
    a = np.array([1, omega, omega**2]) @ _AMBROSE_WALTON
    return VaporPressure(
        source="estimated from ω (Ambrose and Walton 1989)",
        terms=list(zip(a.tolist(), _EXPONENTS, strict=True)),
    )
