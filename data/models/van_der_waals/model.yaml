format: 1
title: van der Waals
order: 100
color: "#999999"
aliases: [vdW]
summary: The simplest equation with a liquid and a critical point, from Tc and Pc. For teaching, not for design.
equation:
  - p = RTρ/(1 − bρ) − aρ²   (9-55)
  - b = 1/(3ρc),  a = 9RTc/(8ρc),  ρc = 8Pc/(3RTc)
source: van der Waals (1873), as given by Pitzer (1995). Thermodynamics, 3rd ed., chapter 9. McGraw-Hill
weaknesses:
  - It is qualitative only. Liquid densities are tens of per cent off, and low vapour pressures by orders of magnitude.
  - An ok status says that a state is inside the equation's range, not that the equation is accurate there.
