format: 1
title: Peng–Robinson
order: 90
color: "#0072B2"
aliases: [PR]
summary: The cubic equation of process simulators, from Tc, Pc and ω. A baseline with a good vapour pressure and a poor liquid density.
equation:
  - p = RT/(v − b) − a(T)/(v² + 2bv − b²)
  - a(T) = Ωa (R Tc)²/Pc · [1 + κ(1 − √Tr)]²,  b = Ωb R Tc/Pc
  - κ = 0.37464 + 1.54226 ω − 0.26992 ω²
source: Peng and Robinson (1976). A new two-constant equation of state. Ind. Eng. Chem. Fundam. 15, 59–64. doi:10.1021/i160057a011
weaknesses:
  - Liquid densities are typically 5 to 10 % off, and the liquid's speed of sound more.
  - The vapour pressure worsens towards the triple point.
  - An ok status says that a state is inside the equation's range, not that the equation is accurate there.
