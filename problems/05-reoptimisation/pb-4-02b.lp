# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 2b.
# pb-4-02 with new right sides; one optimum
# pb-4-02 cu alți termeni liberi; optim unic
max 4x1 + 3x2
2x1 + x2 <= 5
3x1 + 2x2 <= 10
x1 + 3x2 <= 30
x1, x2 >= 0
