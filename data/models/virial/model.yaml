format: 1
title: Virial
order: 60
color: "#56B4E9"
summary: The dilute gas from its second virial coefficient, estimated from Tc, Pc and ω. A parameter file may give any number of coefficients, in density or in pressure.
equation:
  - z = 1 + Bρ + Cρ² + Dρ³ + …   (9-3)
  - z = 1 + B′P + C′P² + D′P³ + …   (9-4)
  - "By default B alone: B ρc* = c1 + c2/Tr + c3/Tr² + c4/Tr⁶,  c_i = c_i0 + c_i1 ω   (Schreiber–Pitzer 4a, 5)"
  - ρc* = Pc/(zc* R Tc),  zc* = 0.2905 − 0.0787 ω   (Schreiber–Pitzer 2, 3)
source: Pitzer (1995). Thermodynamics, 3rd ed., chapter 9. McGraw-Hill, New York. B(T, ω) from Schreiber and Pitzer (1988)
weaknesses:
  - It describes gas only. A liquid, a two-phase state and the boundary are out of range.
  - With B alone, states are ok up to |Bρ| = 0.15 and 0.2 ρc, extrapolated up to |Bρ| = 0.25 and 0.5 ρc, and not given beyond.
  - Heat capacities need the second derivative of B, and near the saturated vapour are much less certain than the density.
  - Below 0.5 Tc the default's B, and with it the Joule–Thomson coefficient, is too large by up to several times. The gas is marked as extrapolated there.
  - The default does not describe quantum, strongly polar or hydrogen-bonding fluids. Above ω = 0.4 it is marked as extrapolated, and above 0.65 it is absent.
