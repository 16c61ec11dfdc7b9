format: 1
paper: Goodwin
title: Modification of the nonanalytic equation of state for the limit of low densities
source: Goodwin (1978). Modification of the nonanalytic equation of state for the limit of low densities. National Bureau of Standards, Boulder
entries:
  triple_T: {place: Table 1, quantity: "triple-point temperature / K", printed: "103.97", reason: "From the printed pressure, by eq 1A."}
  triple_P: {place: Table 1, quantity: "triple-point pressure / bar", printed: "1.2095e-3"}
  triple_vapor: {place: Table 1, quantity: "triple-point vapour density / (mol/L)", printed: "1.3994e-4"}
  triple_liquid:
    place: Table 1
    quantity: triple-point liquid density / (mol/L)
    printed: "23.3590"
    reason: An input, through which the liquid boundary fitted here is made to pass.
  critical_T: {place: Table 1, quantity: "critical temperature / K", printed: "282.35", reason: "From the printed pressure, by eq 1A."}
  critical_P: {place: Table 1, quantity: "critical pressure / bar", printed: "50.4234"}
  critical_vapor:
    place: Table 1
    quantity: critical vapour density / (mol/L)
    printed: "7.60"
    reason: An input, at which eqs 3 to 5 end by their form.
  critical_liquid:
    place: Table 1
    quantity: critical liquid density / (mol/L)
    printed: "7.60"
    reason: An input, through which the liquid boundary fitted here is made to pass.
  molar_mass:
    place: Symbols and units
    quantity: molar mass / (g/mol)
    printed: "28.054"
    verdict: differs because the data differ
    reason: The fluid's own molar mass serves all its models. It enters only the speed of sound and units by mass.
  vapor_density_rms:
    place: Section 3
    quantity: rms deviation of the saturated vapour densities / %
    printed: "0.07"
    verdict: differs because the data differ
    reason: The paper's 29 points are not available. Computed on as many evenly spaced reference points from 120 to 282 K.
  vapor_pressure_rms:
    place: Appendix A
    quantity: rms deviation of the vapour pressures / %
    printed: "0.04"
    verdict: differs because the data differ
    reason: The paper's 38 points are not available. Computed on as many evenly spaced reference points from 104.9 to 282.3 K.
tables:
  # The points behind each rms: lowest T / K, highest T / K, and their number.
  vapor_density: [120, 282, 29]
  vapor_pressure: [104.9, 282.3, 38]
