package aoc.cli.term;

import aoc.show.FrameCanvas;
import aoc.show.ScaledView;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells a picture in the characters and colour codes of a terminal. A pixel is half a character, which is about square.
 *
 * @param halfBlocks whether the terminal can show {@code ▀}; if not, a pixel is a whole character
 */
public record TerminalView(int columns, int rows, Colours colours, boolean halfBlocks) {
    /** What the terminal can show. */
    public enum Colours {
        NONE,
        INDEXED,
        TRUE
    }

    /** The lines to print, none wider or more than the terminal's. */
    public List<String> lines(FrameCanvas canvas) {
        ScaledView scaled = new ScaledView(columns, rows);
        if (colours == Colours.NONE) {
            return scaled.characters(canvas);
        }
        int[][] pixels = scaled.pixels(canvas, halfBlocks);
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < pixels.length; y += halfBlocks ? 2 : 1) {
            lines.add(line(pixels, y));
        }
        return lines;
    }

    private String line(int[][] pixels, int y) {
        StringBuilder line = new StringBuilder();
        String front = "";
        String back = "";
        for (int x = 0; x < pixels[y].length; x++) {
            String upper = code(pixels[y][x]);
            String lower = !halfBlocks ? upper : code(y + 1 < pixels.length ? pixels[y + 1][x] : ScaledView.BLANK);
            line.append(lower.equals(back) ? "" : "\033[48;" + lower + "m");
            back = lower;
            if (upper.equals(lower)) {
                line.append(' ');
            } else {
                line.append(upper.equals(front) ? "" : "\033[38;" + upper + "m").append('▀');
                front = upper;
            }
        }
        return line.append("\033[0m").toString();
    }

    private String code(int colour) {
        int red = colour >> 16;
        int green = colour >> 8 & 0xFF;
        int blue = colour & 0xFF;
        if (colours == Colours.TRUE) {
            return "2;" + red + ";" + green + ";" + blue;
        }
        // The 256 colours hold a cube of six levels a side, and a finer ramp of greys.
        int shade = Math.max(0, Math.min(23, ((red + green + blue) / 3 - 3) / 10));
        int toGrey = 0;
        int toCube = 0;
        int cube = 0;
        for (int channel : new int[] {red, green, blue}) {
            int level = channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
            cube = 6 * cube + level;
            toCube += square(channel - (level == 0 ? 0 : 55 + 40 * level));
            toGrey += square(channel - (8 + 10 * shade));
        }
        return "5;" + (toGrey < toCube ? 232 + shade : 16 + cube);
    }

    private static int square(int number) {
        return number * number;
    }
}
