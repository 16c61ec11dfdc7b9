# A density series with one coefficient. Give the path of this file as the model.
format: 1
kind: virial
fluid: argon
source: Pitzer (1995). Thermodynamics, 3rd ed., eq 9-12
provenance: B(T) and its range in T as printed; the limits in density were set here
parameters:
  series: density  # z = 1 + Bρ + Cρ² + …
  unit: cm3/mol  # of B; C would be in its square
  coefficients:  # B, C, …: each a sum of [factor, power of T/K]
    - [[32.98, 0], [-1.1036e+4, -1], [-1.0372e+6, -2], [-4.53e+12, -6]]
  ok: {T_K: [80, 1000], rho_max_mol_m3: 2682, B_rho_max: 0.15}
  extrapolated: {rho_max_mol_m3: 6705, B_rho_max: 0.25}
