# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: methyl_oleate
title: Methyl oleate
formula: C19H36O2
cas: 112-62-9
aliases: [MethylOleate, MOLEATE]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: polar
molar_mass_kg_mol: 0.29648794
Tc_K: 782.0001332054759
pc_Pa: 1246000.7777377798
rhoc_mol_m3: 812.8498102032012
omega: 0.9058493599879012
T_triple_K: 253.47
ideal_gas:
  source: Huber, Lemmon, Kazakov, Ott, Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel.
    Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g
  T_max_K: 1000
  R_J_mol_K: 8.314472
  powers:
  - [10.85318466404121, 0.146118]
  einstein:
  - [28.23955628210667, 613.529]
  - [40.38356254011078, 1405.3100000000002]
  - [51.91670619613609, 2867.76]
vapor_pressure:
  source: fitted here to the reference equation, within 0.6 %
  terms:
  - [-15.3052253599, 1.0]
  - [71.3493081936, 1.5]
  - [-708.84397514, 2.0]
  - [3853.92608408, 2.5]
  - [-10054.3241612, 3.0]
  - [8942.21833228, 3.5]
  - [6183.35881544, 4.0]
  - [-32250.2431693, 5.0]
  - [48612.4811679, 6.0]
  - [-76465.3158813, 8.0]
  - [123312.720948, 10.0]
  - [-193020.646894, 13.0]
  - [372570.353538, 17.0]
  - [-744628.880791, 22.0]
  - [2027647.42197, 30.0]
