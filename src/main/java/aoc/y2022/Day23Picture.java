package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Point;
import java.util.HashSet;
import java.util.Set;

/** The elves, round by round. One that has just moved is bright, so the last unrest can be seen dying down. */
public final class Day23Picture implements Picture {
    private static final int MOVED = 0xFF6B6B;
    private static final int STILL = 0x52D98B;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day23 day = new Day23();
        int rounds = part == 1 ? 10 : day.part2(day.parse(input));
        Day23.Grove grove = new Day23.Grove(day.parse(input));
        Set<Point> before = Set.of();
        for (int round = 0; round <= rounds; round++, grove.playRound()) {
            Set<Point> elves = new HashSet<>(grove.positions());
            for (Point elf : before) {
                canvas.set(elf.x(), elf.y(), '.');
            }
            for (Point elf : elves) {
                canvas.set(elf.x(), elf.y(), '#', round == 0 || before.contains(elf) ? STILL : MOVED);
            }
            before = elves;
            canvas.caption(elves.size() + " elves after round " + round);
            canvas.frame();
        }
    }
}
