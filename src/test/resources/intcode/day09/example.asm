# The Fibonacci number 40 * mode + 1, built in a row of cells past the program's end.
in [n]; mul [n] 40 [n]; base 1000; mov 1 @0
again: add @-1 @0 @1; base 1; add [n] -1 [n]; jnz [n] again
out @0; halt
n: data 0
