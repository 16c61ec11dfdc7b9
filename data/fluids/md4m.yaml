# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: md4m
title: MD4M
formula: C14H42O5Si6
cas: 107-52-8
aliases: [Tetradecamethylhexasiloxane]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: polar
molar_mass_kg_mol: 0.45899328
Tc_K: 653.199999427594
pc_Pa: 828558.7151384281
rhoc_mol_m3: 570.0002262574662
omega: 0.800062145272709
T_triple_K: 214.15
ideal_gas:
  source: Thol, Javed, Baumhoegger, Span, Vrabec (2019). Thermodynamic Properties of Dodecamethylpentasiloxane,
    Tetradecamethylhexasiloxane, and Decamethylcyclopentasiloxane. Fluid Phase Equilib.
  T_max_K: 655
  R_J_mol_K: 8.3144598
  powers:
  - [4.0, 0.0]
  einstein:
  - [97.16, 610.0]
  - [69.73, 2480.0]
  - [38.43, 6400.000000000001]
vapor_pressure:
  source: fitted here to the reference equation, within 0.1 %
  terms:
  - [-10.0201331475, 1.0]
  - [14.459222087, 1.5]
  - [-152.390816398, 2.0]
  - [797.521826136, 2.5]
  - [-1950.02512411, 3.0]
  - [1536.68284307, 3.5]
  - [1327.38634061, 4.0]
  - [-5781.62159334, 5.0]
  - [8319.17235775, 6.0]
  - [-12577.7094664, 8.0]
  - [20060.2557579, 10.0]
  - [-31452.7468581, 13.0]
  - [61387.4073241, 17.0]
  - [-124865.111651, 22.0]
  - [350893.310515, 30.0]
