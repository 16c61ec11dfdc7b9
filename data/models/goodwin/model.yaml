format: 1
title: Goodwin
order: 50
color: "#CC79A7"
summary: An isochoric equation that starts from the coexistence boundary. The vapour side is Goodwin's; the liquid boundary and F(ρ,T), which his paper does not print, were fitted here to the reference equation.
equation:
  - P − Pσ(ρ) = ρ R* [T − Tσ(ρ)] + ρ² R* Tc F(ρ,T)   (1)
  - ΔE = ∫ [(Zc − 1)(Zσ/Zc) R Tc f(x) + …] dρ   (2a)
  - ρσ = Pσ/(Zσ R* T),  Zσ = 1 + (Zc − 1) Π f(x)/x²   (3, 4)
  - f(x) = 1 + A1 u^ε + A2 u + A3 u² + A4 u³ + A5 u⁴,  x = T/Tc,  u = 1 − x   (5)
  - ln Pσ = a + b u + c x + d x² + e x³ + f x (1 − x)^ε, with its own x and u   (1A)
source: Goodwin (1978). Modification of the nonanalytic equation of state for the limit of low densities. National Bureau of Standards, Boulder
weaknesses:
  - F(ρ,T) and the liquid boundary were fitted to the reference equation, so agreement with it is no independent check, and the tables are not Goodwin's own.
  - Within a few tenths of a kelvin of Tc, cv, cp and w are wrong from near the critical density upwards, even at high pressure. Those states are marked as extrapolated.
  - In the critical region, up to 15 K above Tc, cp and the compressibility are off by tens of per cent. Those states are marked too.
  - Goodwin's vapour pressure is 0.2 to 0.6 % below the reference under 200 K.
  - It has no second virial coefficient, so the Joule–Thomson coefficient of the thin gas is rough. It has no metastable states or spinodals.
absent: Goodwin's paper gives constants for ethylene only
