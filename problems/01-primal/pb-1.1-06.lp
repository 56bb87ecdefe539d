# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 6.
# Beale's problem, which cycles under --rule dantzig
# Problema lui Beale, care ciclează cu --rule dantzig
min -3/4x4 + 20x5 - 1/2x6 + 6x7
x1 + 1/4x4 - 8x5 - x6 + 9x7 = 0
x2 + 1/2x4 - 12x5 - 1/2x6 + 3x7 = 0
x3 + x6 = 1
x1, x2, x3, x4, x5, x6, x7 >= 0
