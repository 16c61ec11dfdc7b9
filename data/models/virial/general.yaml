format: 1
kind: virial
source: Pitzer (1995). Thermodynamics, 3rd ed., chapter 9; B(T, ω) from Schreiber and Pitzer (1988), eq 4a
provenance: B alone. Its constants as printed in Schreiber and Pitzer's Table II; Tc, Pc and ω as printed in their Table I, or else from the fluid's file
parameters:
  # Eq 4a and Table II: c_i0, c_i1 and the power of Tr.
  acentric:
    - [0.442259, 0.725650, 0]  # c1
    - [-0.980970, 0.218714, -1]  # c2
    - [-0.611142, -1.24976, -2]  # c3
    - [-0.00515624, -0.189187, -6]  # c4
  # Set here, by comparison with the reference equations.
  ok: {B_rho_max: 0.15, rho_r_max: 0.2, Tr: [0.5, 20], omega: [-0.01, 0.4]}
  extrapolated: {B_rho_max: 0.25, rho_r_max: 0.5, Tr: [0, 50], omega: [-0.05, 0.65]}
  # Table I
  fluids:
    argon: {Tc_K: 150.86, pc_Pa: 48.979e+5, omega: -0.004}
    krypton: {Tc_K: 209.39, pc_Pa: 54.96e+5, omega: -0.002}
    xenon: {Tc_K: 289.74, pc_Pa: 58.40e+5, omega: 0.002}
    methane: {Tc_K: 190.53, pc_Pa: 45.9797e+5, omega: 0.011}
    nitrogen: {Tc_K: 126.20, pc_Pa: 34.00e+5, omega: 0.037}
    ethylene: {Tc_K: 282.3452, pc_Pa: 50.403e+5, omega: 0.087}
    ethane: {Tc_K: 305.34, pc_Pa: 48.7143e+5, omega: 0.100}
    propylene: {Tc_K: 365.57, pc_Pa: 46.646e+5, omega: 0.141}
    propane: {Tc_K: 369.85, pc_Pa: 42.4766e+5, omega: 0.153}
    tetrafluoromethane: {Tc_K: 227.527, pc_Pa: 37.45e+5, omega: 0.177}
    neopentane: {Tc_K: 433.75, pc_Pa: 31.963e+5, omega: 0.197}
    butane: {Tc_K: 425.16, pc_Pa: 37.96e+5, omega: 0.200}
    sulfur_hexafluoride: {Tc_K: 318.70, pc_Pa: 37.590e+5, omega: 0.208}
    carbon_dioxide: {Tc_K: 304.21, pc_Pa: 73.825e+5, omega: 0.223}
    pentane: {Tc_K: 469.69, pc_Pa: 33.64e+5, omega: 0.252}
    hexane: {Tc_K: 507.85, pc_Pa: 30.58e+5, omega: 0.303}
    heptane: {Tc_K: 540.15, pc_Pa: 27.36e+5, omega: 0.350}
    octane: {Tc_K: 568.76, pc_Pa: 24.87e+5, omega: 0.398}
