format: 1
title: Schreiber–Pitzer refit
order: 30
color: "#8C510A"
aliases: [refit]
summary: Schreiber and Pitzer's 22 terms with this project's own coefficients. Gas, liquid and boundary of a normal fluid from Tc, Pc and ω, down to 0.5 Tc.
equation:
  - Z = 1 + Br ρr + Cr ρr² + Dr ρr³ + Er ρr⁵ + Fr ρr⁷ + Gr ρr⁸ + Hr ρr¹⁰ + Ir ρr¹²   (4)
  - Br … Ir are sums of c_i/Tr^m, some times exp(−ρr²)   (4a–4h)
  - c_i = c_i0 + c_i1 ω + c_i2 ω²   (5)
  - ρr = ρ zc* R Tc/Pc,  zc* = 0.2905 − 0.0787 ω   (2, 3)
source: The equation of Schreiber and Pitzer (1988), Lawrence Berkeley Laboratory report, escholarship.org/uc/item/53r0z3tv. The coefficients are the orthobar project's own fit, not the authors'
weaknesses:
  - Three constants do not fix a liquid's density. On average it is 1 % off for aliphatic hydrocarbons, 2 % for aromatics and inorganic gases, 3 % for acetylene, and up to 9 % for fluorocarbons, all in ok rows.
  - It is analytic, so near the critical point its heat capacities and speed of sound are wrong.
  - Below 0.5 Tc, and above 3 Tc, 30 Pc or ω = 0.45, values are marked as extrapolated or not given.
  - It does not describe quantum, strongly polar or hydrogen-bonding fluids.
