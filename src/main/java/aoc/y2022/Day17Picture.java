package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;

/** The tower of 2022 rocks, each shape in its colour. A trillion would not fit, so both parts show this one. */
public final class Day17Picture implements Picture {
    private static final int ROCKS = 2022;
    private static final int WIDTH = Rock.CHAMBER_WIDTH;
    private static final int[] COLOURS = {0x4EC9F0, 0xC77DFF, 0xF9844A, 0x57CC99, 0xF9E04B};
    private static final int WALL = 0x4A5270;
    private static final int ROWS_IN_VIEW = 44;

    /** The top rises too fast to be followed through all the rocks, so only the first are animated. */
    private static final int ANIMATED = 199;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Chamber chamber = new Chamber(new Day17().parse(input));
        for (int x = -1; x <= WIDTH; x++) {
            canvas.set(x, 0, x < 0 || x == WIDTH ? '+' : '-', WALL);
        }
        int walls = 0;
        for (int rock = 0; rock < ROCKS; rock++) {
            Chamber.Position rest = chamber.drop();
            for (int y = 0; y < rest.rock().height(); y++) {
                for (int x = 0; x < WIDTH; x++) {
                    if (rest.rock().covers(x, y)) {
                        canvas.set(rest.x() + x, -rest.y() - y, '#', COLOURS[rock % COLOURS.length]);
                    }
                }
            }
            while (walls < chamber.height()) {
                canvas.set(-1, - ++walls, '|', WALL);
                canvas.set(WIDTH, -walls, '|', WALL);
            }
            canvas.follow(-1, Math.min(1 - ROWS_IN_VIEW, -walls - 4), WIDTH + 2, ROWS_IN_VIEW);
            canvas.caption((rock + 1) + " rocks, " + walls + " units tall");
            if (rock < ANIMATED) {
                canvas.frame();
            }
        }
    }
}
