# Written for this project.
# A system with a strict inequality and no solution, for tutor system
x1 + x2 <= 1
x1 - x2 > 1
x2 >= 0
