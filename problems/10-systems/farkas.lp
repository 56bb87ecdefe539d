# Written for this project.
# A strict inequality and no solution, for tutor system
# O inegalitate strictă și nicio soluție, pentru tutor system
x1 + x2 <= 1
x1 - x2 > 1
x2 >= 0
