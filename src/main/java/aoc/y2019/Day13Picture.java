package aoc.y2019;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;

/** The arcade's screen: as it starts in part 1, and played to the last block in part 2. */
public final class Day13Picture implements Picture {
    private static final int[] RAINBOW = {0xFF453A, 0xFF9F0A, 0xFFD60A, 0x32D74B, 0x40C8E0, 0x0A84FF, 0xBF5AF2};
    private static final int ROWS_PER_COLOUR = 2;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        canvas.background(Arcade.EMPTY);
        canvas.colour(Arcade.WALL, 0x6B7280);
        canvas.colour(Arcade.PADDLE, 0x7DF9FF);
        canvas.colour(Arcade.BALL, 0xFFFFFF);
        Arcade arcade = new Arcade(new Day13().parse(input), (x, y, tile) -> {
            if (tile == Arcade.BLOCK) {
                canvas.set(x, y, tile, RAINBOW[y / ROWS_PER_COLOUR % RAINBOW.length]);
            } else {
                canvas.set(x, y, tile);
            }
        });
        if (part == 1) {
            canvas.caption(arcade.countBlocks() + " blocks");
            return;
        }
        long finalScore = arcade.play(score -> {
            canvas.caption("score " + score);
            canvas.frame();
        });
        canvas.caption("final score " + finalScore);
    }
}
