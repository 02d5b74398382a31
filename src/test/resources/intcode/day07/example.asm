# Turns a signal into signal * (phase + 2) + 7 - phase * phase: once for a low phase, twice for a high one.
in [phase]; lt 4 [phase] [more]
again: in [signal]; add [phase] 2 [t]; mul [signal] [t] [signal]
mul [phase] [phase] [t]; mul [t] -1 [t]; add [t] 7 [t]; add [signal] [t] [signal]; out [signal]
jz [more] end; mov 0 [more]; jmp again
end: halt
phase: data 0
more: data 0
signal: data 0
t: data 0
