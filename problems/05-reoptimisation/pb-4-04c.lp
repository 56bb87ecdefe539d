# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 4c.
# pb-4-04 with new right sides; one optimum
# pb-4-04 cu alți termeni liberi; optim unic
min x1 + 4x2 + 8x3 + 8x4 + 23x5
x1 + 4x2 - 5x3 + 7x4 - 4x5 >= 2
-4x2 + 4x3 - 4x4 + 4x5 >= 4
x2 - 3x3 + 4x4 - 2x5 >= 2
x1, x2, x3, x4, x5 >= 0
