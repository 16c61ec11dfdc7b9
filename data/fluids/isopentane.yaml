# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: isopentane
title: Isopentane
formula: C5H12
cas: 78-78-4
aliases: [ipentane, R601a, 2-methylbutane]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: normal
molar_mass_kg_mol: 0.07214878
Tc_K: 460.3497947114459
pc_Pa: 3378217.2241799296
rhoc_mol_m3: 3270.98354399436
omega: 0.2274
T_triple_K: 112.65
ideal_gas:
  source: Lemmon, Span (2006). Short Fundamental Equations of State for 20 Industrial Fluids. J. Chem. Eng. Data
    51, 785-850. doi:10.1021/je050186n
  T_max_K: 500
  R_J_mol_K: 8.314472
  powers:
  - [4.0, 0.0]
  einstein:
  - [7.4056, 442.0]
  - [9.5772, 1108.9999999999998]
  - [15.765, 2069.0]
  - [12.119, 4193.0]
vapor_pressure:
  source: fitted here to the reference equation, within 0.004 %
  terms:
  - [-7.22594165643, 1.0]
  - [1.90973746916, 1.5]
  - [1.42495979874, 2.0]
  - [-14.3287095424, 2.5]
  - [33.1606584984, 3.0]
  - [-27.81749834, 3.5]
  - [-19.4239433551, 4.0]
  - [83.0795221553, 5.0]
  - [-113.967504341, 6.0]
  - [140.595602505, 8.0]
  - [-176.434626377, 10.0]
  - [194.305600035, 13.0]
  - [-247.296837597, 17.0]
  - [288.363012519, 22.0]
  - [-325.246249759, 30.0]
melting:
  source: Reeves, Scott, Jr. (1964). Melting Curves of Pressure Transmitting Fluids. J. Chem. Phys. 40, 3662-3666.
    doi:10.1063/1.1725068
  segments:
  - T_max_K: 212.16
    T0_K: 112.5
    p0_Pa: 0
    simon:
    - [591600000.0, 1.563]
