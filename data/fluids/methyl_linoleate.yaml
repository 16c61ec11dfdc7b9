# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: methyl_linoleate
title: Methyl linoleate
formula: C19H34O2
cas: 112-63-0
aliases: [MethylLinoleate, MLINOLEA]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: polar
molar_mass_kg_mol: 0.29447206
Tc_K: 799.0001945392406
pc_Pa: 1340820.8824579124
rhoc_mol_m3: 808.3985998779517
omega: 0.8054063870556485
T_triple_K: 260.0
ideal_gas:
  source: Huber, Lemmon, Kazakov, Ott, Bruno (2009). Model for the Thermodynamic Properties of a Biodiesel Fuel.
    Energy & Fuels 23, 3790-3797. doi:10.1021/ef900159g
  T_max_K: 1000
  R_J_mol_K: 8.314472
  powers:
  - [22.97031008102499, 0.020213]
  einstein:
  - [52.60358084073167, 3052.1099999999997]
  - [34.54482738049993, 746.631]
  - [38.72236264672008, 1624.33]
vapor_pressure:
  source: fitted here to the reference equation, within 0.2 %
  terms:
  - [-10.990884228, 1.0]
  - [17.3746062621, 1.5]
  - [-201.499096056, 2.0]
  - [1224.36725982, 2.5]
  - [-3375.92417244, 3.0]
  - [3137.40319094, 3.5]
  - [2021.10346513, 4.0]
  - [-11203.8176981, 5.0]
  - [17079.0997818, 6.0]
  - [-27146.9319724, 8.0]
  - [44047.4900787, 10.0]
  - [-69442.1466355, 13.0]
  - [134955.684825, 17.0]
  - [-271545.652828, 22.0]
  - [745923.649102, 30.0]
