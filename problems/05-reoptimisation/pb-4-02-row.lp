# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 2.
# pb-4-02 with a new constraint; one optimum
# pb-4-02 cu o restricție nouă; optim unic
max 4x1 + 3x2
2x1 + x2 <= 8
3x1 + 2x2 <= 24
x1 + 3x2 <= 18
x1 + x2 <= 6
x1, x2 >= 0
