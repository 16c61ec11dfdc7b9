# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: 1_butene
title: 1-Butene
formula: C4H8
cas: 106-98-9
aliases: [1-Butene, 1Butene, Butene]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: normal
molar_mass_kg_mol: 0.05610631999999999
Tc_K: 419.29017967227105
pc_Pa: 4005723.7313242294
rhoc_mol_m3: 4240.06037862455
omega: 0.191860647355
T_triple_K: 87.80000000000001
ideal_gas:
  source: Lemmon, Ihmels (2005). Thermodynamic properties of the butenes Part II. Short fundamental equations of
    state. Fluid Phase Equilib. 228-229, 173-187. doi:10.1016/j.fluid.2004.09.004
  T_max_K: 525
  R_J_mol_K: 8.314472
  powers:
  - [3.9197, 0.0]
  einstein:
  - [2.9406, 274.0]
  - [6.5395, 951.0000000000001]
  - [14.535, 2127.0]
  - [5.8971, 5751.999999999999]
vapor_pressure:
  source: fitted here to the reference equation, within 0.2 %
  terms:
  - [-7.67253232116, 1.0]
  - [16.2618512898, 1.5]
  - [-138.297220591, 2.0]
  - [643.852418664, 2.5]
  - [-1455.19018481, 3.0]
  - [1093.92359135, 3.5]
  - [824.157654492, 4.0]
  - [-3200.9052418, 5.0]
  - [3961.20352402, 6.0]
  - [-4331.20849297, 8.0]
  - [4924.2330953, 10.0]
  - [-4608.45190182, 13.0]
  - [4520.31031613, 17.0]
  - [-3909.6395819, 22.0]
  - [2813.15821108, 30.0]
