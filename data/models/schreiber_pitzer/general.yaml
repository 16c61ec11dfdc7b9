format: 1
kind: schreiber_pitzer
source: Schreiber and Pitzer (1988). Selected equation of state in the acentric factor system. Lawrence Berkeley Laboratory
provenance: Coefficients as printed in Table II; Tc, Pc and ω as printed in Table I, or else from the fluid's file
parameters:
  # Table II: c_i0, c_i1, c_i2. A dash in the paper is zero.
  coefficients:
    - [0.442259, 0.725650, 0]  # c1
    - [-0.980970, 0.218714, 0]  # c2
    - [-0.611142, -1.24976, 0]  # c3
    - [-0.00515624, -0.189187, 0]  # c4
    - [0.1513654, 2.213693, -9.598692]  # c5
    - [-0.04382625, -4.671259, 13.32762]  # c6
    - [1.102699, 4.520863, -8.917107]  # c7
    - [-0.6361056, -0.6065285, 3.142454]  # c8
    - [0.008759626, -3.401562, 8.038689]  # c9
    - [0.3412103, 10.11966, -13.58086]  # c10
    - [-0.8842722, -8.968310, 11.38057]  # c11
    - [0.1375109, -0.2214839, -0.5157391]  # c12
    - [-0.1443457, 1.694982, -2.497557]  # c13
    - [-0.005969554, 0.05297974, 0]  # c14
    - [0.02450537, -0.5180199, 0.8662445]  # c15
    - [-0.004199589, 0.1105148, -0.1932394]  # c16
    - [0.0004665477, -0.9976422, -3.441064]  # c17
    - [-0.01945101, 0.1485973, 4.972850]  # c18
    - [0.04083643, 1.128021, 0]  # c19
    - [-0.03546917, -1.071834, 0]  # c20
    - [-0.002877955, -0.1932453, 0]  # c21
    - [0.005896265, 0.1704968, 0]  # c22
  # Tr = 3 and ρr = 1.8 are the limits of the paper's Table III; the others were set here.
  # liquid_rho_r just takes in the coldest saturated liquid that is ok.
  ok: {liquid_Tr: [0.85, 0.3], gas_Tr: 0.5, Tr_max: 3.0, rho_r_max: 1.8, liquid_rho_r: [2.12, -0.9], omega: [-0.01, 0.4]}
  extrapolated: {liquid_Tr: [0.75, 0.3], Tr_max: 6.0, rho_r_max: 2.6, omega: [-0.02, 0.45]}
  # Table I
  fluids:
    argon: {Tc_K: 150.86, pc_Pa: 48.979e+5, rhoc_mol_m3: 13.41e+3, omega: -0.004}
    krypton: {Tc_K: 209.39, pc_Pa: 54.96e+5, rhoc_mol_m3: 10.87e+3, omega: -0.002}
    xenon: {Tc_K: 289.74, pc_Pa: 58.40e+5, rhoc_mol_m3: 8.370e+3, omega: 0.002}
    methane: {Tc_K: 190.53, pc_Pa: 45.9797e+5, rhoc_mol_m3: 10.15e+3, omega: 0.011}
    nitrogen: {Tc_K: 126.20, pc_Pa: 34.00e+5, rhoc_mol_m3: 11.21e+3, omega: 0.037}
    ethylene: {Tc_K: 282.3452, pc_Pa: 50.403e+5, rhoc_mol_m3: 7.634e+3, omega: 0.087}
    ethane: {Tc_K: 305.34, pc_Pa: 48.7143e+5, rhoc_mol_m3: 6.875e+3, omega: 0.100}
    propylene: {Tc_K: 365.57, pc_Pa: 46.646e+5, rhoc_mol_m3: 5.3086e+3, omega: 0.141}
    propane: {Tc_K: 369.85, pc_Pa: 42.4766e+5, rhoc_mol_m3: 5.000e+3, omega: 0.153}
    tetrafluoromethane: {Tc_K: 227.527, pc_Pa: 37.45e+5, rhoc_mol_m3: 7.1096e+3, omega: 0.177}
    neopentane: {Tc_K: 433.75, pc_Pa: 31.963e+5, rhoc_mol_m3: 3.214e+3, omega: 0.197}
    butane: {Tc_K: 425.16, pc_Pa: 37.96e+5, rhoc_mol_m3: 3.920e+3, omega: 0.200}
    sulfur_hexafluoride: {Tc_K: 318.70, pc_Pa: 37.590e+5, rhoc_mol_m3: 5.067e+3, omega: 0.208}
    carbon_dioxide: {Tc_K: 304.21, pc_Pa: 73.825e+5, rhoc_mol_m3: 10.59e+3, omega: 0.223}
    pentane: {Tc_K: 469.69, pc_Pa: 33.64e+5, rhoc_mol_m3: 3.215e+3, omega: 0.252}
    hexane: {Tc_K: 507.85, pc_Pa: 30.58e+5, rhoc_mol_m3: 2.7105e+3, omega: 0.303}
    heptane: {Tc_K: 540.15, pc_Pa: 27.36e+5, rhoc_mol_m3: 2.345e+3, omega: 0.350}
    octane: {Tc_K: 568.76, pc_Pa: 24.87e+5, rhoc_mol_m3: 2.031e+3, omega: 0.398}
