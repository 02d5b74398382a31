# For id 1, two tests that pass and a code. For any other, the sum of the squares up to 9 * id.
in [id]; eq [id] 1 [t]; jz [t] squares
mul 6 -7 [t]; add [t] 42 [t]; out [t]
lt 3 -3 [t]; out [t]
mul [id] 80417 [t]; out [t]; halt
squares: mul [id] 9 [id]
again: mul [id] [id] [t]; add [sum] [t] [sum]; add [id] -1 [id]; jnz [id] again
out [sum]; halt
id: data 0
t: data 0
sum: data 0
