"""Schreiber and Pitzer (1988): a 22-term equation in the acentric system."""

from math import factorial

import numpy as np
from pydantic import Field, PositiveFloat

from orthobar.arrays import Array, Codes
from orthobar.catalogue.fluids import Fluid
from orthobar.catalogue.parameters import ParameterFile
from orthobar.catalogue.vapor_pressure import ambrose_walton
from orthobar.documents import Schema
from orthobar.models.base import CriticalPoint, Helmholtz, Model, grade

# Eqs 4 to 4h: term i of Z − 1 is c_i ρr^n / Tr^m, times exp(−ρr²) where marked.
TERMS = (
    *((1, m, False) for m in (0, 1, 2, 6)),  # 4a
    *((2, 0, False), (2, 1, False), (2, 3, False), (2, 4, True)),  # 4b
    *((3, m, False) for m in (0, 1, 2)),  # 4c
    *((5, 2, False), (5, 3, False)),  # 4d
    *((7, 2, False), (7, 3, False)),  # 4e
    *((8, 3, False), (8, 3, True), (8, 5, True)),  # 4f
    *((10, 3, True), (10, 4, True)),  # 4g
    *((12, 3, True), (12, 4, True)),  # 4h
)
_N, _M, _DAMPED = (np.array(column) for column in zip(*TERMS, strict=True))


def critical_compressibility(omega: float) -> float:
    """Eq 2: zc*."""
    return 0.2905 - 0.0787 * omega


def terms(Tr: Array, rho_r: Array) -> Helmholtz:
    """Each term's share of α and its derivatives for c_i = 1, as arrays of 22 × states."""
    square = rho_r**2
    damping = np.exp(-square)
    z = np.exp(_N[:, None] * np.log(rho_r))
    integral = z / _N[:, None]
    # ∫ ρ^(2k−1) exp(−ρ²) dρ = ½ (k − 1)! [1 − exp(−ρ²) Σ_{j<k} ρ^2j / j!]
    remainder, power = -np.expm1(-square), damping
    for k in range(1, _N.max() // 2 + 1):
        integral[_DAMPED & (_N == 2 * k)] = 0.5 * factorial(k - 1) * remainder
        power = power * square / k
        remainder = remainder - power
    z[_DAMPED] *= damping
    m = _M[:, None]
    cooling = np.exp(-m * np.log(Tr))
    a, d = integral * cooling, z * cooling
    dd = d * (_N[:, None] - 1 - 2 * _DAMPED[:, None] * square)
    return Helmholtz(a, d, dd, -m * a, m * (m + 1) * a, -m * d)


class Constants(Schema):
    Tc_K: PositiveFloat
    pc_Pa: PositiveFloat
    rhoc_mol_m3: PositiveFloat | None = None  # printed, but not used: eq 3 reduces the density
    omega: float


class Limits(Schema):
    """A region in reduced variables. The liquid and the boundary start at Tr = a + bω."""

    liquid_Tr: tuple[float, float]
    Tr_max: PositiveFloat
    rho_r_max: PositiveFloat
    omega: tuple[float, float]


class Parameters(Schema):
    coefficients: list[tuple[float, float, float]] = Field(min_length=22, max_length=22)
    ok: Limits
    extrapolated: Limits
    fluids: dict[str, Constants] = {}  # noqa: RUF012  in place of the fluid files' constants


class Equation(Model):
    def __init__(self, fluid: Fluid, file: ParameterFile) -> None:
        super().__init__(fluid, file)
        self.require_normal_fluid()
        self.parameters = given = file.document.validate(Parameters, "parameters")
        own = Constants(Tc_K=fluid.Tc_K, pc_Pa=fluid.pc_Pa, omega=fluid.omega)
        constants = given.fluids.get(fluid.name, own) if fluid.has_shipped_constants else own
        Tc, Pc, self.omega = constants.Tc_K, constants.pc_Pa, constants.omega
        ok, outer = given.ok, given.extrapolated
        if not outer.omega[0] <= self.omega <= outer.omega[1]:
            raise self.absent(f"ω = {self.omega:.3f} is outside {outer.omega[0]:g} to {outer.omega[1]:g}")
        self.c = np.array(given.coefficients) @ [1, self.omega, self.omega**2]  # eq 5
        self.critical = CriticalPoint(
            Tc, Pc, Pc / (critical_compressibility(self.omega) * self.R * Tc)
        )  # eq 3
        self.T_max = outer.Tr_max * Tc
        self.rho_max = outer.rho_r_max * self.critical.rho
        self.liquid_T_ok = max(self.T_min, Tc * (ok.liquid_Tr[0] + ok.liquid_Tr[1] * self.omega))
        self.boundary_T_min = max(self.T_min, Tc * (outer.liquid_Tr[0] + outer.liquid_Tr[1] * self.omega))
        self.omega_ok = ok.omega[0] <= self.omega <= ok.omega[1]
        self.estimate = ambrose_walton(self.omega)
        self.range_text = (
            f"up to {ok.Tr_max * Tc:.0f} K and {ok.rho_r_max * self.critical.rho:.0f} mol/m³; liquid and "
            f"boundary from {self.liquid_T_ok:.1f} K (extrapolated from {self.boundary_T_min:.1f} K); "
            "colder gas up to a vapour pressure estimated from ω"
            + (
                ""
                if self.omega_ok
                else f"; ω is outside {ok.omega[0]:g} to {ok.omega[1]:g}, so nothing is ok"
            )
        )

    def helmholtz(self, T: Array, rho: Array) -> Helmholtz:
        return Helmholtz(*(self.c @ part for part in terms(T / self.critical.T, rho / self.critical.rho)))

    def bracket(self, T: Array, p: Array) -> tuple[Array, Array]:
        return np.zeros(T.size), np.where(T < self.boundary_T_min, 0.5 * self.critical.rho, self.rho_max)

    def status(self, T: Array, rho: Array, p: Array) -> Codes:
        Tc, Pc, rho_c = self.critical
        limits = self.parameters.ok
        dilute = (rho < rho_c) & (p <= self.estimate.at(T, Tc, Pc)[0])
        ok = (
            (dilute | (T >= self.liquid_T_ok)) & (T <= limits.Tr_max * Tc) & (rho <= limits.rho_r_max * rho_c)
        )
        return grade(ok & self.omega_ok, dilute | (T >= self.boundary_T_min))
