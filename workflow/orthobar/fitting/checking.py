"""A finished Angus or BWR fit, tried as a model: on its own points, and against a reference equation."""

from dataclasses import replace

import numpy as np
import pandas as pd

from orthobar.arrays import Array, Mask
from orthobar.fitting.region import band_row
from orthobar.fitting.result import Fit, model_of
from orthobar.fitting.squares import Points
from orthobar.models.base import EXTRAPOLATED, OK
from orthobar.thermo.columns import TWO_PHASE, Columns
from orthobar.thermo.saturation import saturation_at_T
from orthobar.thermo.states import states_at_Tp, states_at_Trho
from orthobar.thermo.system import System, reference_for

# Beyond these deviations from the reference equation a state is not ok.
DENSITY_TOLERANCE = 0.02
ENERGY_TOLERANCE = 0.2  # in h/RT and s/R
RELATIVE_TOLERANCES = {"cp_J_mol_K": 0.1, "cv_J_mol_K": 0.15, "w_m_s": 0.1}
NODES = 48  # densities tried in each interval of the range
STRAY = 0.2  # a point whose density the model misses by more lies on another branch


def _poor(system: System, reference: System, state: Columns, density: bool) -> Mask:
    T, R = state["T_K"], system.model.R
    single = (state["status"] <= EXTRAPOLATED) & (state["phase"] != TWO_PHASE)
    expected = states_at_Tp(reference, T, np.where(single, state["p_Pa"], np.nan))
    tolerances = RELATIVE_TOLERANCES | ({"rho_mol_m3": DENSITY_TOLERANCE} if density else {})
    poor = np.abs(state["h_J_mol"] - expected["h_J_mol"]) > ENERGY_TOLERANCE * R * T
    poor |= np.abs(state["s_J_mol_K"] - expected["s_J_mol_K"]) > ENERGY_TOLERANCE * R
    for name, tolerance in tolerances.items():
        poor |= np.abs(state[name] / expected[name] - 1) > tolerance
    return poor & (state["phase"] == expected["phase"])


def with_poor_states_marked(fit: Fit, *, density: bool = False) -> Fit:
    """The fit without `ok` where its caloric properties, or with `density` that too, miss the reference.

    PρT points hold the second derivatives in T only loosely, so a good fit can still have a bad cp.
    """
    system, reference, coverage = System(model_of(fit)), reference_for(fit.fluid), fit.coverage
    if reference is None or (system.model.energy == "undefined" and not density):
        return fit
    count = len(coverage.rho_mol_m3)
    intervals = [(k, *ends) for k, row in enumerate(coverage.rho_mol_m3) for ends in np.reshape(row, (-1, 2))]
    band, low, high = np.repeat(intervals, 3, axis=0).T
    share = (band + np.resize([0.001, 0.5, 0.999], band.size)) / count
    T: Array = coverage.T_K[0] * (coverage.T_K[1] / coverage.T_K[0]) ** share
    saturation = saturation_at_T(system, T)
    edges = [saturation["liquid_rho_mol_m3"] * 1.0001, saturation["vapor_rho_mol_m3"] * 0.9999]
    rho = np.column_stack([np.linspace(low, high, NODES, axis=1), *edges])
    state = states_at_Trho(system, np.repeat(T, rho.shape[1]), rho.ravel())
    row, node = np.nonzero(_poor(system, reference, state, density).reshape(rho.shape))
    if not row.size:
        return fit
    step = ((high - low) / (NODES - 1))[row]
    start, end = np.maximum(rho[row, node] - step, 0), rho[row, node] + step
    rows = [band_row(start[band[row] == k], end[band[row] == k]) for k in range(count)]
    note = (
        "In part of the range h, s, cp, cv or w stray far from the reference equation. "
        "The model marks those states as extrapolated."
    )
    marked = coverage.model_validate(coverage.model_dump() | {"poor_rho_mol_m3": rows})
    return replace(fit, coverage=marked, notes=[*fit.notes, note])


def with_points_checked(fit: Fit, points: pd.DataFrame) -> Fit:
    """The fit with notes on what the model gives at the T and p of its own points."""
    system, data = System(model_of(fit)), Points.of(fit.fluid, points).sample()
    state = states_at_Tp(system, data.T, data.p)
    miss = np.abs(state["rho_mol_m3"] / data.rho - 1)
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
    if system.model.energy == "residual":
        if fit.fluid.ideal_gas is None:
            notes.append("The fluid's file has no ideal-gas heat capacity, so h, s, cp and w are null.")
        elif (nulls := np.sum(given & np.isnan(state["h_J_mol"]))) > 0:
            notes.append(
                f"At {nulls} points h, s, cp and w are null: they need data along the isotherm from the "
                "dilute gas on, and are not given for liquid just below Tc."
            )
    return replace(fit, notes=[*fit.notes, *notes])
