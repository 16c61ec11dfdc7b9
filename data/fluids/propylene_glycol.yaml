# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: propylene_glycol
title: Propylene glycol
formula: C3H8O2
cas: 57-55-6
aliases: [PropyleneGlycol, '1,2-Propanediol', PGLYCOL, PG]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: hydrogen-bonding
molar_mass_kg_mol: 0.07609442
Tc_K: 673.9999955513622
pc_Pa: 7291754.190700835
rhoc_mol_m3: 4459.997770778064
omega: 0.32683872006421466
T_triple_K: 213.0
ideal_gas:
  source: Eisenbach, Scholz, Span, Cristancho, Lemmon, Thol (2021). Speed-of-Sound Measurements and a Fundamental
    Equation of State for Propylene Glycol. J. Phys. Chem. Ref. Data 50. doi:10.1063/5.0050021
  T_max_K: 680
  R_J_mol_K: 8.314462618
  powers:
  - [4.0, 0.0]
  einstein:
  - [5, 1000.0]
  - [28, 1330.0]
vapor_pressure:
  source: fitted here to the reference equation, within 4e+01 %
  terms:
  - [53.3430672706, 1.0]
  - [-1774.77857268, 1.5]
  - [18592.3764562, 2.0]
  - [-93074.2624765, 2.5]
  - [224248.131234, 3.0]
  - [-179871.932255, 3.5]
  - [-147586.20372, 4.0]
  - [656146.186689, 5.0]
  - [-938513.254378, 6.0]
  - [1371767.12629, 8.0]
  - [-2084351.48754, 10.0]
  - [3008570.84525, 13.0]
  - [-5215754.58929, 17.0]
  - [8889785.9523, 22.0]
  - [-16816111.4001, 30.0]
