# A maze of 11 by 9 cells with a loop and a room. Each cell holds the status that a move into it gives.
turn: in [t]; add [t] offsets-1 [step+1]
step: add [0] [at] [to]; add [to] maze [look+2]
look: mov [0] [t]; out [t]; jz [t] turn; mov [to] [at]; jmp turn
t: data 0
to: data 0
at: data 58
offsets: data -11 11 -1 1
maze:
data 0 0 0 0 0 0 0 0 0 0 0
data 0 1 1 1 0 1 1 1 1 1 0
data 0 1 0 1 0 1 0 0 0 1 0
data 0 1 0 1 1 1 0 2 1 1 0
data 0 1 0 0 0 1 0 0 0 1 0
data 0 1 1 1 0 1 1 1 0 1 0
data 0 1 0 0 0 1 0 1 1 1 0
data 0 1 1 0 1 1 0 1 1 0 0
data 0 0 0 0 0 0 0 0 0 0 0
