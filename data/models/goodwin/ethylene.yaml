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
  mean_abs_pct_at_full_weight: {density: 0.05, cv: 0.727, dp_drho: 0.601, dp_dT: 0.401, energy: 0.362, dilute_mu_JT: 4.874}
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
    B: [0.1435006029, -1.69587668246, -0.704505620311, 0.310536201371]
  - m: 1.0
    k: 1.0
    B: [0.138419793192, 2.45373452624]
  - m: -1.0
    k: -1.0
    B: [1.01600781531, -0.423087608344, 0.045448726003]
  nonanalytic:
  - epsilon: 1.1
    alpha: 14.0
    gamma: 0.0
    C: [0.0, -0.0558558734334, 1.44403778553, -2.46342243531]
  - epsilon: 1.3
    alpha: 1.1
    gamma: 0.8
    C: [-0.00931777441192, 2.09850818106, 1.533816894, -0.461162343779]
  - epsilon: 1.9
    alpha: 22.0
    gamma: 1.3
    C: [0.776811893349, -1.66344593525, -9.68057911228, -11.9144368117]
  rho_max_mol_m3: 24000.0
  ok: {T_max_K: 450.0, p_max_Pa: 40000000.0}
  extrapolated: {T_max_K: 600.0, p_max_Pa: 70000000.0}
  marked:
  - wrong: cv near Tc
    T_K: [282.1, 282.5]
    rho_mol_m3: [6000.0, 24000.0]
  - wrong: cp and compressibility in the critical region
    T_K: [282.5, 297.0]
    rho_mol_m3: [6250.0, 9250.0]
  - wrong: the Joule–Thomson coefficient of the thinnest gas
    T_K: [0.0, 600.0]
    rho_mol_m3: [0.0, 1.0e-09]
