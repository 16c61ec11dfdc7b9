# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: isohexane
title: Isohexane
formula: C6H14
cas: 107-83-5
aliases: [ihexane]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: normal
molar_mass_kg_mol: 0.08617535999999999
Tc_K: 497.70089775111575
pc_Pa: 3042658.694875517
rhoc_mol_m3: 2714.9584977800055
omega: 0.2797
T_triple_K: 119.6
ideal_gas:
  source: Lemmon, Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data
    51, 785-850. doi:10.1021/je050186n
  T_max_K: 550
  R_J_mol_K: 8.314472
  powers:
  - [4.0, 0.0]
  einstein:
  - [7.9127, 325.0]
  - [16.871, 1150.0]
  - [19.257, 2397.0]
  - [14.075, 5892.999999999998]
vapor_pressure:
  source: fitted here to the reference equation, within 0.02 %
  terms:
  - [-7.36289946086, 1.0]
  - [1.10428309996, 1.5]
  - [-4.03302018259, 2.0]
  - [47.7029244686, 2.5]
  - [-159.173013874, 3.0]
  - [157.781994577, 3.5]
  - [78.9040371185, 4.0]
  - [-455.285774162, 5.0]
  - [620.707475611, 6.0]
  - [-776.11212543, 8.0]
  - [985.5539373, 10.0]
  - [-1068.067515, 13.0]
  - [1247.05934035, 17.0]
  - [-1333.88396822, 22.0]
  - [1346.28995119, 30.0]
