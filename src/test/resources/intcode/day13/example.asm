# Breakout on 9 by 8 tiles. The ball bounces off walls and the paddle, and goes through the blocks that it breaks.
add [three] [three] [mode] # 6, or 9 once quarters have made this a multiplication
base screen
tile: out [x]; out [y]; out @0; eq @0 2 [t]; add [blocks] [t] [blocks]; base 1
add [x] 1 [x]; lt [x] 9 [t]; jnz [t] tile
mov 0 [x]; add [y] 1 [y]; lt [y] 8 [t]; jnz [t] tile
eq [mode] 6 [t]; jnz [t] end
turn: in [stick]; out [paddle]; out 7; out 0; add [paddle] [stick] [paddle]; out [paddle]; out 7; out 3
add [bx] [dx] [x]; eq [x] 0 [t]; jnz [t] side; eq [x] 8 [t]; jz [t] vertical
side: mul [dx] -1 [dx]
vertical: eq [by] 1 [t]; jz [t] low; mov 1 [dy]
low: eq [by] 6 [t]; jz [t] move; eq [bx] [paddle] [t]; jz [t] end; mov -1 [dy]
move: out [bx]; out [by]; out 0
add [bx] [dx] [bx]; add [by] [dy] [by]; out [bx]; out [by]; out 4
mul [by] 9 [t]; add [t] [bx] [t]; add [t] screen [look+1]; mov [look+1] [clear+3]
look: eq [0] 2 [t]; jz [t] turn
clear: mov 0 [0]; mul [bx] [by] [t]; mul [score] 2 [score]; add [score] [t] [score]; out -1; out 0; out [score]
add [blocks] -1 [blocks]; jnz [blocks] turn
end: halt
three: data 3
mode: data 0
x: data 0
y: data 0
t: data 0
blocks: data 0
stick: data 0
score: data 0
paddle: data 4
bx: data 3
by: data 5
dx: data 1
dy: data 1
screen:
data 1 1 1 1 1 1 1 1 1
data 1 0 0 0 0 0 0 0 1
data 1 0 2 0 2 0 2 0 1
data 1 2 0 2 0 2 0 2 1
data 1 0 0 0 0 0 0 0 1
data 1 0 0 4 0 0 0 0 1
data 1 0 0 0 0 0 0 0 1
data 1 0 0 0 3 0 0 0 1
