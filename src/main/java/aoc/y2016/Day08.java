package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.text.BlockLetters;
import java.util.List;

/**
 * Lights rectangles on a small screen and rotates its rows and columns, until the pixels spell a code.
 *
 * <p>The commands are carried out as written. O(commands x pixels). Part 2 gives the letters, or the picture if it is
 * not all letters. The params {@code width} and {@code height} give the size of the screen.
 */
@Title("Two-Factor Authentication")
public final class Day08 implements Solution<Day08.Display> {
    private static final int MAX_SIDE = 1000;
    private static final char LIT = '#';

    /** The size of the screen, and the commands for it. */
    public record Display(int width, int height, List<Command> commands) {
        private Grid screen() {
            Grid screen = new Grid(width, height, '.');
            commands.forEach(command -> command.applyTo(screen));
            return screen;
        }
    }

    /** A change to the screen. */
    public sealed interface Command {
        void applyTo(Grid screen);
    }

    private record Rect(int width, int height) implements Command {
        @Override
        public void applyTo(Grid screen) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    screen.set(x, y, LIT);
                }
            }
        }
    }

    private record RotateRow(int y, int steps) implements Command {
        @Override
        public void applyTo(Grid screen) {
            String row = screen.row(y);
            for (int x = 0; x < row.length(); x++) {
                screen.set(Math.floorMod((long) x + steps, row.length()), y, row.charAt(x));
            }
        }
    }

    private record RotateColumn(int x, int steps) implements Command {
        @Override
        public void applyTo(Grid screen) {
            String column = screen.column(x);
            for (int y = 0; y < column.length(); y++) {
                screen.set(x, Math.floorMod((long) y + steps, column.length()), column.charAt(y));
            }
        }
    }

    @Override
    public Display parse(Input input) {
        int width = input.param("width", 50, 1, MAX_SIDE);
        int height = input.param("height", 6, 1, MAX_SIDE);
        return new Display(width, height, input.parseLines(line -> command(line, width, height)));
    }

    private static Command command(Cursor line, int width, int height) {
        return switch (line.nextChoice("rect ", "rotate row y=", "rotate column x=")) {
            case 0 -> new Rect(line.nextInt(0, width), line.expect('x').nextInt(0, height));
            case 1 ->
                new RotateRow(line.nextInt(0, height - 1), line.expect(" by ").nextInt());
            default ->
                new RotateColumn(line.nextInt(0, width - 1), line.expect(" by ").nextInt());
        };
    }

    @Override
    public Integer part1(Display display) {
        return display.screen().count(LIT);
    }

    @Override
    public String part2(Display display) {
        Grid screen = display.screen();
        return BlockLetters.read(screen).orElseGet(screen::toString);
    }
}
