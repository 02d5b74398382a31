package aoc.cli.term;

import aoc.show.Area;
import aoc.show.Film;
import aoc.show.Sheet;
import java.util.ArrayList;
import java.util.List;

/**
 * Scales a picture to fit a terminal. A pixel is half a character, which is about square.
 *
 * @param halfBlocks whether the terminal can show {@code ▀}; if not, a pixel is a whole character
 */
public record TerminalView(int columns, int rows, Colours colours, boolean halfBlocks) {
    private static final int LARGEST_CELL = 4;

    /** Where cells are merged, one that is drawn counts as this many that are not, so thin lines stay in sight. */
    private static final int DRAWN_WEIGHT = 6;

    /** What the terminal can show. */
    public enum Colours {
        NONE,
        INDEXED,
        TRUE
    }

    /** The cells that each pixel covers along one side. */
    private record Axis(int first, int cells, int pixels) {
        int from(int pixel) {
            return first + (int) ((long) pixel * cells / pixels);
        }

        int to(int pixel) {
            return Math.max(from(pixel) + 1, from(pixel + 1));
        }
    }

    /** The lines to print, none wider or more than the terminal's. */
    public List<String> lines(Film film) {
        Area view = film.view();
        // A hexagon is two columns wide, and the picture's last needs its second.
        int width = view.width() + (film.isHexagonal() ? 1 : 0);
        if (colours == Colours.NONE) {
            return characters(
                    film,
                    new Axis(view.left(), view.width(), Math.min(columns, view.width())),
                    new Axis(view.top(), view.height(), Math.min(rows, view.height())));
        }
        int height = view.height() * (film.isHexagonal() ? 2 : 1);
        double fit = Math.min((double) columns / width, 2.0 * rows / height);
        double scale = fit >= 1 ? Math.min(LARGEST_CELL, Math.floor(fit)) : fit;
        int pixelRows = (int) Math.ceil(height * scale / (halfBlocks ? 1 : 2) - 1e-9);
        Axis across = new Axis(view.left(), width, Math.max(1, (int) (width * scale + 1e-9)));
        Axis down = new Axis(view.top(), view.height(), Math.max(1, pixelRows));
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < down.pixels; y += halfBlocks ? 2 : 1) {
            lines.add(line(film, across, down, y));
        }
        return lines;
    }

    private String line(Film film, Axis across, Axis down, int y) {
        StringBuilder line = new StringBuilder();
        String front = "";
        String back = "";
        for (int x = 0; x < across.pixels; x++) {
            String upper = code(blend(film, across, x, down, y));
            String lower =
                    !halfBlocks ? upper : code(y + 1 < down.pixels ? blend(film, across, x, down, y + 1) : Sheet.NIGHT);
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

    private static int blend(Film film, Axis across, int x, Axis down, int y) {
        long red = 0;
        long green = 0;
        long blue = 0;
        long weights = 0;
        for (int row = down.from(y); row < down.to(y); row++) {
            for (int column = across.from(x); column < across.to(x); column++) {
                byte ink = film.ink(column, row);
                int colour = film.palette().colour(ink);
                int weight = ink == film.backgroundInk() ? 1 : DRAWN_WEIGHT;
                red += weight * (colour >> 16);
                green += weight * (colour >> 8 & 0xFF);
                blue += weight * (colour & 0xFF);
                weights += weight;
            }
        }
        return (int) (red / weights << 16 | green / weights << 8 | blue / weights);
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

    private static List<String> characters(Film film, Axis across, Axis down) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < down.pixels; y++) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < across.pixels; x++) {
                line.append(firstDrawn(film, across, x, down, y));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private static char firstDrawn(Film film, Axis across, int x, Axis down, int y) {
        for (int row = down.from(y); row < down.to(y); row++) {
            for (int column = across.from(x); column < across.to(x); column++) {
                if (film.ink(column, row) != film.backgroundInk() && film.symbol(column, row) != ' ') {
                    return film.symbol(column, row);
                }
            }
        }
        return film.symbol(across.from(x), down.from(y));
    }
}
