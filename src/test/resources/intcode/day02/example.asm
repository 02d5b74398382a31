# 250000 * noun + verb + 1440683
add [0] [0] [3]
mul [1] [scale] [sum]; add [sum] [2] [sum]; add [sum] [offset] [0]
halt
scale: data 250000
offset: data 1440683
sum: data 0
