# From a black panel, 150 steps of an ant that flips each panel. From a white one, the letters JP, left of the start.
in [seen]; jnz [seen] letters
ant: eq [seen] 0 [t]; out [t]; out [seen]; add [n] -1 [n]; jz [n] end; in [seen]; jmp ant
letters: base strokes
next: out @0; out @1; base 2; lt @0 0 [t]; jnz [t] end; in [seen]; jmp next
end: halt
seen: data 0
t: data 0
n: data 150
strokes: # a colour and a turn each
data 0 0 0 0 0 1 0 1 0 0 0 1 0 0 1 0 0 1 1 0 0 1 0 1 1 0 1 0 1 0 0 1 0 1 1 0 0 1 0 1 0 0 0 1 1 0 0 0 1 0
data 0 0 1 0 0 0 1 1 1 0 0 0 0 0 1 0 1 1 0 0 1 0 0 0 1 0 0 1 0 0 0 1 1 0 1 0 0 1 0 1 1 0 1 0 1 0 0 0 1 0
data 1 1 0 1 0 0 1 0 1 0 0 0 0 0 1 1 1 0 0 0 0 1 0 0 1 0 1 0 0 0 0 0 1 1 0 1 1 0 -1
