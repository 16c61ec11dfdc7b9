format: 1
kind: van_der_waals
source: van der Waals (1873), as in Pitzer (1995), Thermodynamics, 3rd ed., eq 9-55
provenance: a and b computed from Tc and Pc in the fluid's file
