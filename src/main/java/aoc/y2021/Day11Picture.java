package aoc.y2021;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Point;

/** The octopuses' energy, step by step. One that has just flashed is white, and the others brighten as they charge. */
public final class Day11Picture implements Picture {
    private static final int FLASH = 0xFFFFF0;
    private static final int DARK = 0x040C20;
    private static final int GLOW_PER_LEVEL = 0x030F12;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day11 day = new Day11();
        int steps = part == 1 ? Day11.WATCHED_STEPS : day.part2(day.parse(input));
        Day11.Cavern cavern = day.parse(input);
        int flashes = 0;
        for (int step = 1; step <= steps; step++) {
            flashes += cavern.step();
            for (int octopus = 0; octopus < cavern.octopuses(); octopus++) {
                Point place = cavern.place(octopus);
                int energy = cavern.energy(octopus);
                canvas.set(
                        place.x(),
                        place.y(),
                        Character.forDigit(energy, 10),
                        energy == 0 ? FLASH : DARK + energy * GLOW_PER_LEVEL);
            }
            canvas.caption(flashes + " flashes by step " + step);
            canvas.frame();
        }
    }
}
