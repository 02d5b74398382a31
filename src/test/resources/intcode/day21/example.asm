# Runs a script over one stretch of hull, and reports 5000 and the first letter of the command, or shows the stretch.
# Jumping at the first chance fails on the stretch for RUN.
        out 63; out 10
# An instruction goes to three cells from 1000 on: the gate's first letter, the source and the target.
        base 1000
read:   in [c]; lt [c] 80 [t]; jz [t] go
        mov [c] @0
gate:   in [c]; eq [c] 32 [t]; jz [t] gate
        in @1; in [c]; in @2; in [c]
        base 3; add [size] 3 [size]; lt [size] 46 [t]; jnz [t] read; halt
go:     add [c] 5000 [damage]; mov walk [hull]; mov 1169 [last]
        eq [c] 87 [t]; jnz [t] start; mov run [hull]; mov 1174 [last]
start:  mov [hull] [at]
# A register is at 1100 plus its letter.
tile:   mov [at] [under+1]
under:  eq [0] 35 [t]; jz [t] fall
        add [at] 1 [sense+1]; mov 1165 [sense+3]
sense:  eq [0] 35 [0]; add [sense+1] 1 [sense+1]; add [sense+3] 1 [sense+3]
        eq [sense+3] [last] [t]; jz [t] sense
        mov 0 [1174]; mov 0 [1184]; mul [size] -1 [t]; base [t]
step:   jz @0 move
        add @1 1100 [source+1]; add @2 1100 [target+1]; add @2 1100 [store+3]
source: add [0] 0 [c]
target: add [0] [c] [sum]
        eq @0 78 [t]; jz [t] both; eq [c] 0 [c]; jmp store
both:   eq @0 65 [t]; lt [t] [sum] [c]
store:  add [c] 0 [0]; base 3; jmp step
move:   mul [1174] 3 [t]; add [t] 1 [t]; add [at] [t] [at]
        add [hull] 17 [t]; lt [at] [t] [t]; jnz [t] tile
        out [damage]; halt
fall:   out 64; out 10; mov [hull] [show+1]; add [hull] 17 [last]
show:   out [0]; add [show+1] 1 [show+1]; lt [show+1] [last] [t]; jnz [t] show
        out 10; halt
size:   data 0
damage: data 0
hull:   data 0
last:   data 0
at:     data 0
sum:    data 0
c:      data 0
t:      data 0
walk:   text #####.#..#################
run:    text ######.#.###.##.##########
