# A packet goes down the line from computer 0. The last takes 3 off a Y of over 10, and sends it to 255.
        in [me]; add [me] 1 [to]; jz [me] send
poll:   in [x]; eq [x] -1 [t]; jnz [t] poll
        in [y]; lt [me] 49 [t]; jnz [t] send
        mov 255 [to]; lt 10 [y] [t]; mul [t] -3 [t]; add [y] [t] [y]
send:   out [to]; out [x]; out [y]; jmp poll
x:      data 7
y:      data 20
me:     data 0
to:     data 0
t:      data 0
