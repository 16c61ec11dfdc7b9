# A pressure series on one isotherm. That gives ρ, Z, ln φ, ∂p/∂ρ and κ; whatever needs a derivative in T is null.
format: 1
kind: virial
fluid: nitrogen
source: Otto, Michels and Wouters, as converted in Pitzer (1995). Thermodynamics, 3rd ed., eq 9-52
provenance: Coefficients and range as printed; z is the printed P/ρ over its printed limit, 22712 bar cm³/mol
grid:
  T_K: [273.15]
  p_Pa: [1.0e+5, 1.0e+6, 2.0e+6, 4.0e+6, 6.0e+6, 8.0e+6, 1.0e+7, 1.2e+7, 1.4e+7, 1.6e+7, 1.8e+7, 2.0e+7]
parameters:
  series: pressure  # z = 1 + B′P + C′P² + …
  unit: bar
  divisor: 22712  # the source gives the series of P/ρ = zRT
  coefficients: [-10.281, 0.064337, 0, 4.9943e-7, 0, -1.2318e-11, 0, 9.20e-17]  # of P, P², …, P⁸
  ok: {T_K: [273.15, 273.15], p_max_Pa: 2.0e+7}
