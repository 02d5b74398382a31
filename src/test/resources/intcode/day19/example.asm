# A narrow beam, whose first rows are empty: 8y <= 13x and 15x <= 11y.
        in [x]; in [y]
        mul [x] 13 [a]; mul [y] 8 [b]; lt [a] [b] [t]; jnz [t] miss
        mul [x] 15 [a]; mul [y] 11 [b]; lt [b] [a] [t]; jnz [t] miss
        out 1; halt
miss:   out 0; halt
x:      data 0
y:      data 0
a:      data 0
b:      data 0
t:      data 0
