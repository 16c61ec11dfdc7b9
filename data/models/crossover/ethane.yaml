# `mu` and `fit` are written by `python -m orthobar.upkeep.fit_crossover`; the rest is from the source.
format: 1
kind: crossover
fluid: ethane
source: Abbaci. Prediction of the densities and pressures of ethane on the coexistence, Tables 1 and 2
provenance: constants as printed, with Table 2's A read as Λ and eq 6's K restored; caloric background μ̃₀ fitted
  here to the reference equation
grid:
  T_K: [298.0, 300.0, 302.0, 304.0, 305.0, 306.0, 307.0, 308.0, 310.0, 312.0, 315.0, 320.0, 325.0, 330.0, 335.0,
    340.0, 350.0, 360.0, 370.0, 380.0]
  p_Pa: [4200000.0, 4400000.0, 4600000.0, 4800000.0, 4900000.0, 5000000.0, 5100000.0, 5200000.0, 5400000.0, 5600000.0,
    5800000.0, 6000000.0, 6500000.0, 7000000.0, 7500000.0, 8000000.0, 9000000.0, 10000000.0, 11000000.0, 12000000.0,
    14000000.0, 16000000.0, 18000000.0, 20000000.0, 22000000.0, 24000000.0]
  crowd_critical: true
parameters:
  universal: {nu: 0.63, eta: 0.033, Delta: 0.51, omega_a: 2.1, u_star: 0.47}
  Tc_K: 305.322
  pc_Pa: 4872200.0
  rhoc_mol_m3: 6860.0
  u_bar: 0.2269
  Lambda: 3.288
  c_t: 1.9836
  c_rho: 2.4318
  c: -0.0224
  d1: -0.2782
  a05: -0.499
  a06: 1.453
  a14: 0.299
  a22: 0.207
  A: [-5.453, 3.988, -2.306, 7.541]
  mu: [12.4205917, 16.2314785, -14.7046058, -5.42456733, -25.0574242]
  T_range_K: [298.0, 380.0]
  rho_range_reduced: [0.496, 1.68]
fit:
  to: cv computed from the reference equation; not measurements
  reference_digest: 579696419a6ce2c66e614020c7ba1e42715ed1572d49ccc95d7d03df91eb405f
  points: 720
  T_range_K: [307.0, 378.0]
  rho_range_reduced: [0.55, 1.5]
  cv_mean_abs_pct: 0.321
  cv_max_abs_pct: 2.67
  h_and_s_matched_at: {T_K: 342.0, rho_mol_m3: 6860.0}
