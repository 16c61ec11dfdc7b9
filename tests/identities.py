"""Thermodynamic identities by finite differences, for any model."""

import numpy as np
from numpy.testing import assert_allclose

import orthobar


def assert_state_identities(fluid, model, T, p, rtol=2e-6, step=1e-5):
    """Each analytic derivative against central differences, at single-phase states clear of the boundary."""
    T, p = (np.ravel(x).astype(float) for x in np.broadcast_arrays(T, p))
    here = orthobar.states(fluid, model, T=T, p=p)
    assert here.status.isin(["ok", "extrapolated"]).all()
    rho = here.rho_mol_m3.to_numpy()

    def slope(vary, **state):
        up, down = (
            orthobar.states(fluid, model, **{**state, vary: state[vary] * (1 + sign * step)}).select_dtypes(
                float
            )
            for sign in (1, -1)
        )
        return (up - down).div(2 * step * state[vary], axis=0)

    isobar, isochore, isotherm = slope("T", T=T, p=p), slope("T", T=T, rho=rho), slope("rho", T=T, rho=rho)
    assert_allclose(isochore.p_Pa, here.dp_dT_Pa_K, rtol=rtol, equal_nan=False)
    assert_allclose(isotherm.p_Pa, here.dp_drho_Pa_m3_mol, rtol=rtol, equal_nan=False)
    assert_allclose(-isobar.rho_mol_m3 / rho, here.alpha_1_K, rtol=rtol, equal_nan=False)
    assert_allclose(1 / (rho * isotherm.p_Pa), here.kappa_1_Pa, rtol=rtol, equal_nan=False)
    if here.ln_phi.notna().any():
        assert_allclose(isotherm.ln_phi * p / isotherm.p_Pa, here.Z - 1, rtol=10 * rtol, atol=rtol)
    if here.cp_J_mol_K.isna().all():
        return
    assert_allclose(isobar.s_J_mol_K * T, here.cp_J_mol_K, rtol=rtol, equal_nan=False)
    assert_allclose(isobar.h_J_mol, here.cp_J_mol_K, rtol=rtol, equal_nan=False)
    assert_allclose(isochore.u_J_mol, here.cv_J_mol_K, rtol=rtol, equal_nan=False)
    assert_allclose(-isobar.g_J_mol, here.s_J_mol_K, rtol=rtol, atol=100 * rtol, equal_nan=False)
    assert_allclose(isotherm.g_J_mol * rho, isotherm.p_Pa, rtol=rtol, equal_nan=False)
    assert_allclose(-isotherm.s_J_mol_K * rho**2, here.dp_dT_Pa_K, rtol=rtol, equal_nan=False)
    joule_thomson = -isotherm.h_J_mol / isotherm.p_Pa / isobar.h_J_mol
    assert_allclose(joule_thomson, here.mu_JT_K_Pa, rtol=100 * rtol, atol=1e-4 * rtol, equal_nan=False)


def assert_boundary_identities(fluid, model, T, rtol=2e-6, step=1e-6):
    """Clapeyron, equal g, and c_sat = T ds/dT of the liquid."""
    T = np.ravel(T).astype(float)
    here, up, down = (orthobar.saturation(fluid, model, T=T * (1 + k * step)) for k in (0, 1, -1))
    assert here.status.isin(["ok", "extrapolated"]).all()
    slope = (up.p_Pa - down.p_Pa) / (2 * step * T)
    volume = 1 / here.vapor_rho_mol_m3 - 1 / here.liquid_rho_mol_m3
    assert_allclose(slope, here.dp_dT_Pa_K, rtol=rtol, equal_nan=False)
    assert_allclose(T * slope * volume, here.h_vap_J_mol, rtol=rtol, equal_nan=False)
    if here.liquid_ln_phi.notna().any():
        assert_allclose(here.liquid_ln_phi, here.vapor_ln_phi, atol=rtol / 100, equal_nan=False)
    if here.liquid_h_J_mol.notna().any():
        assert_allclose(
            here.vapor_h_J_mol - here.liquid_h_J_mol, here.h_vap_J_mol, rtol=rtol, equal_nan=False
        )
        assert_allclose(here.liquid_g_J_mol, here.vapor_g_J_mol, atol=10 * rtol, equal_nan=False)
        c_sat = (up.liquid_s_J_mol_K - down.liquid_s_J_mol_K) / (2 * step)
        assert_allclose(c_sat, here.c_sat_J_mol_K, rtol=10 * rtol, equal_nan=False)
