package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Grid;

/** The screen as the beam draws it, which is the same for both parts. */
public final class Day10Picture implements Picture {
    @Override
    public void draw(Input input, int part, Canvas canvas) {
        long[] during = Day10.run(new Day10().parse(input));
        Grid screen = Day10.screen(during);
        canvas.colour('#', 0x4DFF88);
        canvas.colour('@', 0xFFFFFF);
        for (int cycle = 0; cycle < screen.size(); cycle++) {
            int x = cycle % screen.width();
            int y = cycle / screen.width();
            canvas.set(x, y, '@');
            canvas.caption("cycle " + (cycle + 1) + ", X = " + during[cycle]);
            canvas.frame();
            canvas.set(x, y, screen.get(x, y), screen.get(x, y) == '#' ? 0x4DFF88 : 0x10281F);
        }
        canvas.caption("the screen after " + screen.size() + " cycles");
    }
}
