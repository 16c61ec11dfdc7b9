# Where `python -m orthobar.upkeep.fit_goodwin` starts. It is a model too: give this file's path as one.
format: 1
kind: goodwin
name: goodwin_start
fluid: ethylene
source: Goodwin (1978). Modification of the nonanalytic equation of state for the limit of low densities. National Bureau of Standards, Boulder
provenance: Goodwin's, as printed, are the fixed points, vapour pressure, vapour densities and eq 1. Not his are the liquid boundary and a three-constant F(ρ,T), fitted here to the reference equation
parameters:
  R_J_mol_K: 8.31434
  # Table 1
  fixed_points: {Tt_K: 103.97, Tc_K: 282.35, dc_mol_m3: 7600, dt_liquid_mol_m3: 23359}
  # Eq 1A
  vapor_pressure: {epsilon: 1.30, a: -6.7175716, b: 13.8976040, c: -6.6812125, d: 4.5536920, e: -1.1320564, f: 0.6236504}
  # Eq 5
  vapor_density: {epsilon: 0.36, A: [-0.8648073, 0.8931234, 0.6955385, -3.064851, 5.863340]}
  # Nothing below is Goodwin's.
  liquid_density: {k: [0.36, 0.72, 2, 3], G: [0.8973285, -0.4636785, -0.2899415, 0.1366110]}
  smooth:
    - {m: 0.5, B: [0.6637774, 0, 0.1916081]}
  # −0.1953792 (ρ − 1)(ρ − 2.2), in powers of ρ − 1
  nonanalytic:
    - {epsilon: 1.1, alpha: 0.4, gamma: 0.11, C: [0, 0.23445504, -0.1953792]}
  rho_max_mol_m3: 24000
  ok: {T_max_K: 450, p_max_Pa: 40.0e+6}
  extrapolated: {T_max_K: 600, p_max_Pa: 70.0e+6}
  marked:
    - {wrong: "anything, since these constants only start the fit", T_K: [0, 600], rho_mol_m3: [0, 24000]}
