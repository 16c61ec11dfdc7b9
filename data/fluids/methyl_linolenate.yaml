# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: methyl_linolenate
title: Methyl linolenate
formula: C19H32O2
cas: 301-00-8
aliases: [MethylLinolenate, MLINOLEN]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: polar
molar_mass_kg_mol: 0.29245618
Tc_K: 772.0000022320153
pc_Pa: 1368997.256542253
rhoc_mol_m3: 847.300023899048
omega: 1.142605258673496
T_triple_K: 260.0
ideal_gas:
  source: Huber, Lemmon, Kazakov, Ott, Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel.
    Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g
  T_max_K: 1000
  R_J_mol_K: 8.314472
  powers:
  - [9.572622290387171, 0.214648]
  einstein:
  - [34.92452677692582, 1213.2400000000002]
  - [9.794043446174333, 578.752]
  - [57.11499178781286, 2799.7899999999995]
vapor_pressure:
  source: fitted here to the reference equation, within 0.04 %
  terms:
  - [-13.1433064572, 1.0]
  - [-8.34406486318, 1.5]
  - [90.7008581534, 2.0]
  - [-182.656022148, 2.5]
  - [-73.3977926346, 3.0]
  - [514.327115707, 3.5]
  - [-148.505813688, 4.0]
  - [-1413.34961002, 5.0]
  - [2741.05388975, 6.0]
  - [-5082.8247301, 8.0]
  - [8814.76512298, 10.0]
  - [-14915.4457148, 13.0]
  - [31359.8045181, 17.0]
  - [-69135.2573739, 22.0]
  - [218569.06667, 30.0]
