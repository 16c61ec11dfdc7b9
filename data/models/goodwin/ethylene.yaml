# Written by `python -m orthobar.upkeep.fit_goodwin` from start/ethylene.yaml.
# Goodwin's: R, fixed_points (Table 1), vapor_pressure (eq 1A) and vapor_density (eq 5).
# Fitted or set here: liquid_density, F(ρ,T) (smooth and nonanalytic), and all limits.
format: 1
kind: goodwin
fluid: ethylene
source: Goodwin (1978). Modification of the nonanalytic equation of state for the limit of low densities. National
  Bureau of Standards, Boulder
provenance: 'Goodwin''s, as printed: eq 1, the fixed points, the vapour pressure and the vapour densities. Not Goodwin''s,
  but fitted here to the reference equation: the liquid boundary and F(ρ,T)'
fit:
  reference_points: 2148
  mean_abs_pct_at_full_weight: {density: 0.058, cv: 0.764, dp_drho: 0.75, dp_dT: 0.473, energy: 0.314, dilute_mu_JT: 4.686}
parameters:
  R_J_mol_K: 8.31434
  fixed_points: {Tt_K: 103.97, Tc_K: 282.35, dc_mol_m3: 7600.0, dt_liquid_mol_m3: 23359.0}
  vapor_pressure: {epsilon: 1.3, a: -6.7175716, b: 13.897604, c: -6.6812125, d: 4.553692, e: -1.1320564, f: 0.6236504}
  vapor_density:
    epsilon: 0.36
    A: [-0.8648073, 0.8931234, 0.6955385, -3.064851, 5.86334]
  liquid_density:
    k: [0.36, 0.72, 1.08, 2.0, 3.0, 4.0]
    G: [0.897328543166, -0.98073240432, -4.99334594846, 0.402077606694, -0.20104779285, 0.0765905558936]
  smooth:
  - m: 0.5
    k: 0.0
    B: [0.197562583516, -0.694343255736, -0.582929854, 0.236157419318]
  - m: 1.0
    k: 1.0
    B: [0.0842589037892, 1.47118433416]
  - m: -1.0
    k: -1.0
    B: [1.02669598044, -0.625874350202, 0.101855335511]
  nonanalytic:
  - epsilon: 1.1
    alpha: 12.0
    gamma: 0.0
    C: [0.0, -0.110964237745, 1.27841908106, -2.91191538489]
  - epsilon: 1.3
    alpha: 0.8
    gamma: 0.4
    C: [-0.00663352075472, 1.49490917054, 0.1404867191, -1.19668450544]
  - epsilon: 2.0
    alpha: 24.0
    gamma: 1.3
    C: [0.694322766965, -2.04344271926, -10.5864033365, -11.6367830234]
  rho_max_mol_m3: 24000.0
  ok: {T_max_K: 450.0, p_max_Pa: 40000000.0}
  extrapolated: {T_max_K: 600.0, p_max_Pa: 70000000.0}
  marked:
  - reason: 281.3 to 282.5 K above 5500 mol/m³, where cv, cp and w are wrong
    T_K: [281.3, 282.5]
    rho_mol_m3: [5500.0, 24000.0]
  - reason: below 1e-09 mol/m³, where the Joule–Thomson coefficient drifts
    T_K: [0.0, 600.0]
    rho_mol_m3: [0.0, 1.0e-09]
