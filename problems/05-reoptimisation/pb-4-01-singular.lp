# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 1.
# A changed column makes the basis of pb-4-01 singular
# O coloană nouă face singulară baza din pb-4-01
min -3x1 + 2x2 - 4x3
2x1 + 3x2 + 2x3 = 3
x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
