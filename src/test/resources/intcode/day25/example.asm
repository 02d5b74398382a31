# A ship of three rooms, with four safe items and three deadly ones. The wrench and the abacus pass the floor.
# A command is known by the sum of its characters, each times its place.
dock:   mov atDock [room]; mov dockText [say+1]
say:    add [0] 0 [c]; jz [c] [then]; out [c]; add [say+1] 1 [say+1]; jmp say
ask:    mov 0 [sum]; mov 0 [n]
read:   in [c]; eq [c] 10 [t]; jnz [t] heard
        add [n] 1 [n]; mul [c] [n] [c]; add [sum] [c] [sum]; jmp read
heard:  jnz [stuck] nothing
        eq [sum] 6707 [t]; jnz [t] take1            # take kettle
        eq [sum] 6781 [t]; jnz [t] drop1            # drop kettle
        eq [sum] 11706 [t]; jnz [t] take2           # take red wrench
        eq [sum] 11780 [t]; jnz [t] drop2           # drop red wrench
        eq [sum] 6565 [t]; jnz [t] take4            # take abacus
        eq [sum] 6639 [t]; jnz [t] drop4            # drop abacus
        eq [sum] 4418 [t]; jnz [t] take8            # take harp
        eq [sum] 4492 [t]; jnz [t] drop8            # drop harp
        eq [sum] 13222 [t]; jnz [t] end             # take molten lava
        eq [sum] 17063 [t]; jnz [t] babble          # take infinite loop
        eq [sum] 30834 [t]; jnz [t] stick           # take giant electromagnet
        jmp [room]
atDock:
        eq [sum] 1104 [t]; jnz [t] galley           # east
        eq [sum] 1658 [t]; jnz [t] check            # north
        jmp nothing
atGalley:
        eq [sum] 1130 [t]; jnz [t] dock             # west
        jmp nothing
atCheck:
        eq [sum] 1672 [t]; jnz [t] dock             # south
        eq [sum] 1130 [t]; jnz [t] floor            # west
nothing: mov prompt [say+1]; jmp say
galley: mov atGalley [room]; mov galleyText [say+1]; jmp say
check:  mov atCheck [room]; mov checkText [say+1]; jmp say
floor:  mov lightText [say+1]; lt [weight] 6 [t]; jnz [t] say
        mov heavyText [say+1]; lt 6 [weight] [t]; jnz [t] say
        mov passText [say+1]; mov end [then]; jmp say
babble: out 46; jmp babble
stick:  mov 1 [stuck]; jmp nothing
end:    halt
take1:  add [weight] 1 [weight]; jmp nothing
drop1:  add [weight] -1 [weight]; jmp nothing
take2:  add [weight] 2 [weight]; jmp nothing
drop2:  add [weight] -2 [weight]; jmp nothing
take4:  add [weight] 4 [weight]; jmp nothing
drop4:  add [weight] -4 [weight]; jmp nothing
take8:  add [weight] 8 [weight]; jmp nothing
drop8:  add [weight] -8 [weight]; jmp nothing
then:   data ask
room:   data 0
weight: data 0
stuck:  data 0
sum:    data 0
c:      data 0
n:      data 0
t:      data 0
prompt:
        text Command?\n
        data 0
dockText:
        text == Dock ==\nDoors here lead:\n- north\n- east\n\nItems here:\n- kettle\n- molten lava\nCommand?\n
        data 0
galleyText:
        text == Galley ==\nDoors here lead:\n- west\n\nItems here:\n- infinite loop\n- red wrench\n- giant electromagnet\n- harp\nCommand?\n
        data 0
checkText:
        text == Security Checkpoint ==\nDoors here lead:\n- south\n- west\n\nItems here:\n- abacus\nCommand?\n
        data 0
lightText:
        text == Pressure-Sensitive Floor ==\nCome back heavier.\nCommand?\n
        data 0
heavyText:
        text == Pressure-Sensitive Floor ==\nCome back lighter.\nCommand?\n
        data 0
passText:
        text == Pressure-Sensitive Floor ==\nTry typing 40961 on the keypad.\n
        data 0
