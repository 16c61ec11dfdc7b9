format: 1
kind: peng_robinson
source: Peng and Robinson (1976). Ind. Eng. Chem. Fundam. 15, 59–64. doi:10.1021/i160057a011
provenance: κ(ω) as printed; Ωa and Ωb unrounded; Tc, Pc and ω from the fluid's file
