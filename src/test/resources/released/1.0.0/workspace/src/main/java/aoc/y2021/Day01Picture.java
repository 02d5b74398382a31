package aoc.y2021;

import aoc.api.*;

public final class Day01Picture implements Picture {
    public void draw(Input input, int part, Canvas canvas) {
        canvas.background('.');
        canvas.colour('#', 0xFF5555);
        canvas.caption("crates");
        int[] weights = input.ints();
        for (int y = 0; y < weights.length; y++) {
            for (int x = 0; x < weights[y]; x++) {
                canvas.set(-x, y, '#');
            }
            canvas.frame();
        }
    }
}
