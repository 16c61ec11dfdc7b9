# Written by `python -m orthobar.upkeep.convert_coolprop`.
format: 1
name: ethanol
title: Ethanol
formula: C2H6O
cas: 64-17-5
aliases: [C2H5OH]
source: The reference equation's constants and its own critical point, from CoolProp 8.1.0 (Bell, Wronski, Quoilin
  and Lemort 2014; MIT licence)
family: hydrogen-bonding
molar_mass_kg_mol: 0.04606844
Tc_K: 514.7092848812961
pc_Pa: 6267914.582702095
rhoc_mol_m3: 5930.686348978992
omega: 0.644
T_triple_K: 159.10000000000002
ideal_gas:
  source: Schroeder, Penoncello, Schroeder (2014). A Fundamental Equation of State for Ethanol. J. Phys. Chem. Ref.
    Data 43, 043102. doi:10.1063/1.4895394
  T_max_K: 650
  R_J_mol_K: 8.314472
  powers:
  - [4.43069, 0.0]
  einstein:
  - [2.14326, 420.40020141]
  - [5.09206, 1333.9996425000002]
  - [6.60138, 1957.9980168000002]
  - [5.70777, 4420.0000656]
vapor_pressure:
  source: fitted here to the reference equation, within 0.01 %
  terms:
  - [-10.1487493016, 1.0]
  - [24.4903621281, 1.5]
  - [-156.080141719, 2.0]
  - [533.685308434, 2.5]
  - [-900.833144639, 3.0]
  - [323.791638206, 3.5]
  - [797.527923983, 4.0]
  - [-1589.99685749, 5.0]
  - [1534.81482132, 6.0]
  - [-1245.53619402, 8.0]
  - [1227.30142447, 10.0]
  - [-1101.51963751, 13.0]
  - [1201.54378731, 17.0]
  - [-1366.19639904, 22.0]
  - [1980.99498454, 30.0]
melting:
  source: Sun, Schouten, Trappeniers, Biswas (1988). Accurate Measurement of the Melting Line of Methanol and Ethanol
    at Pressures up to 270 MPa. Ber. Bunsenges. Phys. Chem. 92, 652–655. doi:10.1002/bbpc.198800153
  segments:
  - T_max_K: 10000
    T0_K: 158.37
    p0_Pa: 0.0007350470774722485
    simon:
    - [436900000.0, 2.6432]
