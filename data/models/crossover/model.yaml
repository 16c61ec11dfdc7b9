format: 1
title: Crossover (Abbaci)
order: 40
color: "#009E73"
aliases: [abbaci]
summary: A renormalised Landau expansion for the critical region. It has the critical exponents of real fluids, which no classical equation has, and a small range.
equation:
  - Ã = ΔÃ + ρ̃ μ̃₀(ΔT̃) + Ã₀(ΔT̃),  with Ã = A Tc/(V Pc T), ρ̃ = ρ/ρc and ΔT̃ = 1 − Tc/T
  - ΔÃ = ΔÃr − c (∂ΔÃr/∂M)(∂ΔÃr/∂t)
  - ΔÃr = ½ t M² T D + (u₀/4!) M⁴ D² U + (a₀₅/5!) M⁵ D^(5/2) V U + (a₀₆/6!) M⁶ D³ U^(3/2) + (a₁₄/4!) t M⁴ T D² U^(1/2) + (a₂₂/4) t² M² T² D U^(−1/2) − ½ t² K
  - t = ct ΔT̃ + c ∂ΔÃr/∂M,  M = cρ (ρ̃ − 1 − d₁ ΔT̃) + c ∂ΔÃr/∂t
  - In ΔÃr and κ², T, D, U, V and K are rescaling functions of Y, where 1 − (1 − ū) Y = ū (1 + Λ²/κ²)^(1/2) Y^(1/ω) and κ² = t T + ½ u₀ M² D U
source: Abbaci. Prediction of the densities and pressures of ethane on the coexistence. Université Badji-Mokhtar
weaknesses:
  - It covers only the critical region, and has no ideal-gas limit. So it gives no fugacity and no virial coefficients.
  - The paper prints no caloric background. It is fitted here to the reference equation, so energies, heat capacities and the speed of sound are not independent of the reference.
  - Its cv is poor in the cold vapour. For ethane the saturated vapour's is 26 % above the reference at 298 K, though inside the stated range.
  - For ethane the pressure at a given density is up to 2.9 % from the reference in the hot, dense corner of the range.
  - It gives no metastable states or spinodals.
absent: the paper gives constants for ethane only
