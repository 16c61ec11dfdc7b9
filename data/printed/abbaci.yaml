format: 1
paper: Abbaci
title: Prediction of the densities and pressures of ethane on the coexistence
source: A. Abbaci, Université Badji-Mokhtar. Prediction of the densities and pressures of ethane on the coexistence
entries:
  nu:
    place: Table 1
    quantity: ν
    printed: "0.630"
    reason: Recovered as (γ + 2β)/3 from the computed compressibility and density difference.
  eta:
    place: Table 1
    quantity: η
    printed: "0.033"
    reason: Recovered as 2 − γ/ν.
  alpha:
    place: Table 1
    quantity: α = 2 − 3ν
    printed: "0.110"
    reason: Recovered from the rise of the computed cv on the critical isochore.
  Delta:
    place: Table 1
    quantity: Δ
    printed: "0.51"
    reason: Recovered from the rate at which the effective β nears its limit.
  omega_a:
    place: Table 1
    quantity: ωa
    printed: "2.1"
    verdict: cannot be recomputed
    reason: A result of renormalisation-group theory, which the paper quotes.
  u_star:
    place: Table 1
    quantity: u*
    printed: "0.47"
    verdict: cannot be recomputed
    reason: A result of renormalisation-group theory, which the paper quotes.
  Tc:
    place: Table 2
    quantity: Tc / K
    printed: "305.322"
    reason: The critical point of the reference equation.
  Pc:
    place: Table 2
    quantity: Pc / MPa
    printed: "4.8722"
    reason: The critical point of the reference equation.
  rho_c:
    place: Table 2
    quantity: ρc / (mol/L)
    printed: "6.86"
    reason: The critical point of the reference equation.
  u_bar:
    place: Table 2
    quantity: ū
    printed: "0.2269"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  Lambda:
    place: Table 2
    quantity: Λ
    printed: "3.288"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available. The table prints its symbol as A.
  c_t:
    place: Table 2
    quantity: ct
    printed: "1.9836"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  c_rho:
    place: Table 2
    quantity: cρ
    printed: "2.4318"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  c:
    place: Table 2
    quantity: c
    printed: "-0.0224"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  A0:
    place: Table 2
    quantity: Ã₀
    printed: "-1"
    tolerance: 1e-12
    reason: Exact by definition. Here −p/Pc of the computed state at Tc and ρc.
  A1:
    place: Table 2
    quantity: Ã₁
    printed: "-5.453"
    verdict: differs because the data differ
    reason: Here 1 − (Tc/Pc) dp/dT of the reference equation at its critical point; the paper fitted measurements.
  A2:
    place: Table 2
    quantity: Ã₂
    printed: "3.988"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  A3:
    place: Table 2
    quantity: Ã₃
    printed: "-2.306"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  A4:
    place: Table 2
    quantity: Ã₄
    printed: "7.541"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  d1:
    place: Table 2
    quantity: d₁
    printed: "-0.2782"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  a05:
    place: Table 2
    quantity: a₀₅
    printed: "-0.499"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  a06:
    place: Table 2
    quantity: a₀₆
    printed: "1.453"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  a14:
    place: Table 2
    quantity: a₁₄
    printed: "0.299"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  a22:
    place: Table 2
    quantity: a₂₂
    printed: "0.207"
    verdict: cannot be recomputed
    reason: Fitted to the measurements of Funke et al. and Claus et al., which are not available.
  dT_min:
    place: Table 2
    quantity: lowest ΔT̃
    printed: "-0.0246"
    reason: 1 − Tc/T at the model's limit, 298 K.
  dT_max:
    place: Table 2
    quantity: highest ΔT̃
    printed: "0.1965"
    reason: 1 − Tc/T at the model's limit, 380 K.
  rho_min:
    place: Table 2
    quantity: lowest ρ/ρc
    printed: "0.496"
    verdict: cannot be recomputed
    reason: The author's choice of range.
  rho_max:
    place: Table 2
    quantity: highest ρ/ρc
    printed: "1.68"
    verdict: cannot be recomputed
    reason: The author's choice of range.
