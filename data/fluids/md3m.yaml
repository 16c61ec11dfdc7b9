# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: md3m
title: MD3M
formula: C12H36O4Si5
cas: 141-63-9
aliases: [Dodecamethylpentasiloxane]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: polar
molar_mass_kg_mol: 0.384839
Tc_K: 628.0000256535702
pc_Pa: 953950.681224102
rhoc_mol_m3: 699.9903990943483
omega: 0.7296270902014383
T_triple_K: 192.0
ideal_gas:
  source: Thol, Javed, Baumhoegger, Span, Vrabec (2019). Thermodynamic Properties of Dodecamethylpentasiloxane,
    Tetradecamethylhexasiloxane, and Decamethylcyclopentasiloxane. Fluid Phase Equilib.
  T_max_K: 673
  R_J_mol_K: 8.3144598
  powers:
  - [4.0, 0.0]
  einstein:
  - [81.2386, 610.0]
  - [61.191, 2500.0]
  - [51.1798, 7500.0]
vapor_pressure:
  source: fitted here to the reference equation, within 0.02 %
  terms:
  - [-9.48437390229, 1.0]
  - [0.0327842053177, 1.5]
  - [23.2352994252, 2.0]
  - [-118.696816882, 2.5]
  - [272.336645434, 3.0]
  - [-224.129961088, 3.5]
  - [-173.44341223, 4.0]
  - [789.023408714, 5.0]
  - [-1144.42678357, 6.0]
  - [1668.39931206, 8.0]
  - [-2473.38773813, 10.0]
  - [3412.36117923, 13.0]
  - [-5702.61194729, 17.0]
  - [9723.42151806, 22.0]
  - [-20866.9672701, 30.0]
