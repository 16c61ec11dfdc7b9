"""A finished Angus or BWR fit, tried as a model: on its own points, and against a reference equation."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd

from orthobar.arrays import Array, Mask
from orthobar.catalogue.fluids import Fluid
from orthobar.catalogue.ideal_gas import GAS_CONSTANT as R
from orthobar.catalogue.parameters import REFERENCE
from orthobar.errors import InputError
from orthobar.fitting.region import band_row
from orthobar.fitting.result import Fit, model_of
from orthobar.fitting.squares import Points
from orthobar.models.base import EXTRAPOLATED, OK
from orthobar.models.coverage import Coverage
from orthobar.thermo.columns import TWO_PHASE, Columns
from orthobar.thermo.saturation import saturation_at_T
from orthobar.thermo.states import states_at_Tp, states_at_Trho
from orthobar.thermo.system import System, system_for

YARDSTICKS = (REFERENCE, "schreiber_pitzer_refit")  # the first that exists for the fluid
# Beyond these deviations a value is poor.
DENSITY_TOLERANCE = 0.02
ENERGY_TOLERANCE = 0.2  # in h/RT and s/R
RELATIVE_TOLERANCES = {"cp_J_mol_K": 0.1, "cv_J_mol_K": 0.15, "w_m_s": 0.1}
NODES = 64  # densities tried in each interval of the range
STRAY = 0.2  # a point whose density the model misses by more lies on another branch


def _stray_energies(state: Columns, expected: Columns) -> Mask:
    stray = np.abs(state["h_J_mol"] - expected["h_J_mol"]) > ENERGY_TOLERANCE * R * state["T_K"]
    stray |= np.abs(state["s_J_mol_K"] - expected["s_J_mol_K"]) > ENERGY_TOLERANCE * R
    stray |= np.isnan(state["cv_J_mol_K"]) & ~np.isnan(state["h_J_mol"])  # a negative cv
    for name, tolerance in RELATIVE_TOLERANCES.items():
        stray |= np.abs(state[name] / expected[name] - 1) > tolerance
    return stray


def _stray_anything(state: Columns, expected: Columns) -> Mask:
    stray = np.abs(state["rho_mol_m3"] / expected["rho_mol_m3"] - 1) > DENSITY_TOLERANCE
    return stray | np.isnan(state["h_J_mol"]) | _stray_energies(state, expected)


def _where(fit: Fit, yardstick: System, stray: Callable[[Columns, Columns], Mask]) -> list[list[float]]:
    """For each band of the range, where the fit strays from the yardstick at equal T and p."""
    system, coverage = System(model_of(fit)), fit.coverage
    count = len(coverage.rho_mol_m3)
    intervals = [(k, *ends) for k, row in enumerate(coverage.wide_bands) for ends in row.reshape(-1, 2)]
    band, low, high = np.repeat(intervals, 3, axis=0).T
    share = (band + np.resize([0.001, 0.5, 0.999], band.size)) / count
    T: Array = coverage.T_K[0] * (coverage.T_K[1] / coverage.T_K[0]) ** share
    saturation = saturation_at_T(system, T)
    edges = [saturation["liquid_rho_mol_m3"] * 1.0001, saturation["vapor_rho_mol_m3"] * 0.9999]
    rho = np.column_stack([np.linspace(low, high, NODES, axis=1), *edges])
    state = states_at_Trho(system, np.repeat(T, rho.shape[1]), rho.ravel())
    single = (state["status"] <= EXTRAPOLATED) & (state["phase"] != TWO_PHASE)
    expected = states_at_Tp(yardstick, state["T_K"], np.where(single, state["p_Pa"], np.nan))
    found = stray(state, expected) & single & (state["phase"] == expected["phase"])
    row, node = np.nonzero(found.reshape(rho.shape))
    step = ((high - low) / (NODES - 1))[row]
    start, end = np.maximum(rho[row, node] - step, 0), rho[row, node] + step
    return [band_row(start[band[row] == k], end[band[row] == k]) for k in range(count)] if row.size else []


def _with_range(fit: Fit, **rows: list[list[float]]) -> Fit:
    return replace(fit, coverage=Coverage.model_validate(fit.coverage.model_dump() | rows))


def with_poor_states_marked(fit: Fit) -> Fit:
    """A Helmholtz fit to reference points, without `ok` wherever any property misses that equation."""
    return _with_range(fit, poor_rho_mol_m3=_where(fit, system_for(fit.fluid, REFERENCE), _stray_anything))


def _yardstick(fluid: Fluid) -> System | None:
    for name in YARDSTICKS:
        with suppress(InputError):
            return system_for(fluid, name)
    return None


def without_poor_energies(fit: Fit) -> Fit:
    """The fit with null caloric properties where they are far from those of a better-founded equation.

    PρT points hold the second derivatives in T only loosely, so a good fit can still have a bad cp.
    """
    if model_of(fit).energy == "undefined" or fit.fluid.ideal_gas is None:
        return fit
    if (yardstick := _yardstick(fit.fluid)) is None:
        note = (
            "No other equation checks h, s, cp and w. They rest on derivatives of the fit, and at high "
            "density cp can be tens of per cent off."
        )
    elif rows := _where(fit, yardstick, _stray_energies):
        fit = _with_range(fit, no_energy_rho_mol_m3=rows)
        note = (
            f"Where h, s, cp, cv or w stray far from `{yardstick.model.name}`, the model gives none of them."
        )
    else:
        return fit
    return replace(fit, notes=[*fit.notes, note])


def density_deviations(fit: Fit, points: pd.DataFrame) -> tuple[Points, Array, Columns]:
    """The points (of a large set, a sample), ρ fit/ρ − 1 at their T and p, and the model's states there."""
    data = Points.of(fit.fluid, points).sample()
    state = states_at_Tp(System(model_of(fit)), data.T, data.p)
    return data, state["rho_mol_m3"] / data.rho - 1, state


def with_points_checked(fit: Fit, points: pd.DataFrame) -> Fit:
    """The fit with notes on what the model gives at the T and p of its own points."""
    data, deviation, state = density_deviations(fit, points)
    miss = np.abs(deviation)
    given, notes = miss < STRAY, []
    if given.any():
        notes.append(
            f"At the T and p of {given.sum()} points, {np.sum(given & (state['status'] == OK))} of them ok, "
            f"the model gives the density within {100 * miss[given].mean():.3g} % on average and "
            f"{100 * miss[given].max():.3g} % at worst."
        )
    if not given.all():
        first = np.flatnonzero(~given)[0]
        notes.append(
            f"At {np.sum(~given)} points it gives no density, or one over {100 * STRAY:g} % off; the first "
            f"is at {data.T[first]:g} K and {data.p[first] / 1e6:g} MPa. Such a point lies near the critical "
            "point, in the solid, or across the fluid's vapour pressure from its phase. Check the fluid and "
            "the units."
        )
    if model_of(fit).energy == "residual":
        if fit.fluid.ideal_gas is None:
            notes.append("The fluid's file has no ideal-gas heat capacity, so h, s, cp and w are null.")
        elif (nulls := np.sum(given & np.isnan(state["h_J_mol"]))) > 0:
            notes.append(
                f"At {nulls} points h, s, cp and w are null: they need good data along the isotherm "
                "from the dilute gas on, and are not given for liquid just below Tc."
            )
    return replace(fit, notes=[*fit.notes, *notes])
