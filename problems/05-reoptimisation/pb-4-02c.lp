# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 2c.
# pb-4-02 with a new column; one optimum
# pb-4-02 cu o coloană schimbată; optim unic
max 4x1 + 3x2
2x1 + 2x2 <= 8
3x1 + 3x2 <= 24
x1 + 5x2 <= 18
x1, x2 >= 0
