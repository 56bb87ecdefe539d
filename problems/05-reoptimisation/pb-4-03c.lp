# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 3c.
# pb-4-03 with new right sides; one optimum
# pb-4-03 cu alți termeni liberi; optim unic
max 3x1 - 2x2 - x3
5x1 - x2 + 2x3 <= 1
3x1 + 2x2 - x3 >= 1
x1 - x2 + x3 <= 0
x1, x2, x3 >= 0
