# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 1b.
# pb-4-01 with new right sides; infeasible
# pb-4-01 cu alți termeni liberi; fără soluții
min -3x1 + 2x2 - 4x3
x1 + 3x2 + 2x3 = 1
3x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
