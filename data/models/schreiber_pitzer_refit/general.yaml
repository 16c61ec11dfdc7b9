# Written by `python -m orthobar.upkeep.fit_schreiber_pitzer`. Do not edit.
format: 1
kind: schreiber_pitzer
source: The equation of Schreiber and Pitzer (1988), with coefficients fitted by the orthobar project
provenance: This project's own fit to the reference equations of 18 fluids, not the published coefficients; Tc,
  Pc and ω from the fluid's file
fit:
  fluids: [argon, krypton, xenon, methane, nitrogen, ethylene, ethane, propylene, propane, tetrafluoromethane, neopentane,
    butane, sulfur_hexafluoride, carbon_dioxide, pentane, hexane, heptane, octane]
  weights: {slope: 0.1, cv: 0.03, saturated: 1.5, equilibrium: 6.0, vaporization: 2.0, virial: 0.1, cold: 0.2, hot: 0.1,
    dense: 0.3}
parameters:
  coefficients:
  - [0.428873479724, 0.312480852108, -0.482632876703]
  - [-0.924956495855, 1.51149331379, 0.809291627948]
  - [-0.673862112103, -2.23097446076, -1.30759368898]
  - [-0.00332620486428, 0.00303329597661, -0.0200682362052]
  - [0.0366490785178, 0.366323035436, -2.42825052236]
  - [0.149848283999, -0.942549798453, 5.02236167466]
  - [0.902464794357, 2.19791722036, 2.14630459902]
  - [-0.496019179129, -0.894461928979, -1.67677606026]
  - [0.105050450442, 0.0183687878439, 1.32835121732]
  - [0.0842612073389, 0.653881417075, -3.47396862687]
  - [-0.641290832548, -1.73056661973, -1.10639953653]
  - [0.129882490347, 0.313750409973, 0.651528106516]
  - [-0.123808455258, -0.166497337421, -1.07062740299]
  - [-0.00589369357293, -0.016555996616, -0.0388307228229]
  - [0.0190901708672, 0.00795336423683, 0.22763490758]
  - [-0.00307193433282, 0.000829182971215, -0.0420101216506]
  - [-0.0651347344592, -0.183161415081, 1.0478829171]
  - [0.0428317009448, 0.00971838610839, 0.158921239592]
  - [0.0744363517738, 0.184444718633, 0.214583499396]
  - [-0.0732741205953, -0.132329211373, -0.41083530078]
  - [-0.00581087562972, -0.0303582274592, 0.000433790976259]
  - [0.00810047875771, 0.0197607031219, 0.081113593791]
  ok:
    liquid_Tr: [0.5, 0.0]
    Tr_max: 3.0
    rho_r_max: 3.1
    omega: [-0.01, 0.45]
  extrapolated:
    liquid_Tr: [0.4, 0.0]
    Tr_max: 6.0
    rho_r_max: 3.4
    omega: [-0.02, 0.5]
