# Shows a scaffold. Woken, it follows the routines, and reports 1000 and the tiles it swept if it misses none.
        add [three] [three] [mode]
show:   add [view] 0 [c]; jz [c] shown; out [c]
        eq [c] 35 [t]; add [dirty] [t] [dirty]
        add [show+1] 1 [show+1]; jmp show
shown:  eq [mode] 9 [t]; jz [t] end
# The five lines go to 1000, 1032 and so on.
line:   mul [lines] 32 [keep+3]; add [keep+3] 1000 [keep+3]; mov 0 [n]
read:   in [c]; eq [c] 10 [t]; jnz [t] full
keep:   add [c] 0 [0]; add [keep+3] 1 [keep+3]
        add [n] 1 [n]; lt [n] 21 [t]; jnz [t] read; halt
full:   add [lines] 1 [lines]; lt [lines] 5 [t]; jnz [t] line
# The base is where the robot stands.
        base view+30; mov 0 [n]
call:   add [1000] 0 [c]; jz [c] done; add [call+1] 2 [call+1]
        add [c] -64 [c]; mul [c] 32 [c]; add [c] 1000 [next+1]
next:   add [0] 0 [c]; add [next+1] 1 [next+1]
        lt [c] 48 [t]; jnz [t] walk
        lt [c] 58 [t]; jz [t] turn
        mul [n] 10 [n]; add [n] [c] [n]; add [n] -48 [n]; jmp next
turn:   eq [c] 82 [t]; mul [t] 2 [t]; add [t] -1 [t]
        mul [dx] [t] [c]; mul [dy] [t] [dx]; mul [dx] -1 [dx]; mov [c] [dy]; jmp next
walk:   jz [n] stop; add [n] -1 [n]
        mul [dy] 14 [t]; add [t] [dx] [t]; base [t]
        eq @0 94 [t]; jnz [t] walk
        eq @0 35 [t]; jz [t] end
        mov 94 @0; add [dust] 1 [dust]; add [dirty] -1 [dirty]; jmp walk
stop:   jnz [c] next; jmp call
done:   jnz [dirty] end; out [dust]
end:    halt
three:  data 3
dy:     data -1
dust:   data 1000
dx:     data 0
mode:   data 0
dirty:  data 0
lines:  data 0
c:      data 0
n:      data 0
t:      data 0
view:   text ......#######\n
        text ......#.....#\n
        text ..^######...#\n
        text ......#.#...#\n
        text ......###...#\n
        text ............#\n
        text ..###########\n
        text ..#..........\n
        text ..#####......\n
        text ......#......\n
        text #######......\n
        data 10 0
