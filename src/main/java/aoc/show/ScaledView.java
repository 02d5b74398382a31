package aoc.show;

import java.util.ArrayList;
import java.util.List;

/** Scales what a screen shows of a picture to fit so many columns and rows of text. */
public record ScaledView(int columns, int rows) {
    /** The colour of a pixel that the picture does not reach. */
    public static final int BLANK = DrawingPass.NIGHT;

    private static final int LARGEST_CELL = 4;

    /** Where cells are merged, one that is drawn counts as this many that are not, so thin lines stay in sight. */
    private static final int DRAWN_WEIGHT = 6;

    /** The cells that each pixel covers along one side. */
    private record Axis(int first, int cells, int pixels) {
        int from(int pixel) {
            return first + (int) ((long) pixel * cells / pixels);
        }

        int to(int pixel) {
            return Math.max(from(pixel) + 1, from(pixel + 1));
        }
    }

    /**
     * Rows of RGB colours, a pixel to a column.
     *
     * @param twoPerRow whether a row of text holds two pixels, each about square, or one that is twice as tall
     */
    public int[][] pixels(FrameCanvas canvas, boolean twoPerRow) {
        Area view = canvas.view();
        // A hexagon is two columns wide, and the picture's last needs its second.
        int width = view.width() + (canvas.isHexagonal() ? 1 : 0);
        int height = view.height() * (canvas.isHexagonal() ? 2 : 1);
        double fit = Math.min((double) columns / width, 2.0 * rows / height);
        double scale = fit >= 1 ? Math.min(LARGEST_CELL, Math.floor(fit)) : fit;
        int pixelRows = (int) Math.ceil(height * scale / (twoPerRow ? 1 : 2) - 1e-9);
        Axis across = new Axis(view.left(), width, Math.max(1, (int) (width * scale + 1e-9)));
        Axis down = new Axis(view.top(), view.height(), Math.max(1, pixelRows));
        int[][] pixels = new int[down.pixels][across.pixels];
        for (int y = 0; y < down.pixels; y++) {
            for (int x = 0; x < across.pixels; x++) {
                pixels[y][x] = blend(canvas, across, x, down, y);
            }
        }
        return pixels;
    }

    private static int blend(FrameCanvas canvas, Axis across, int x, Axis down, int y) {
        long red = 0;
        long green = 0;
        long blue = 0;
        long weights = 0;
        for (int row = down.from(y); row < down.to(y); row++) {
            for (int column = across.from(x); column < across.to(x); column++) {
                byte ink = canvas.ink(column, row);
                int colour = canvas.palette().colour(ink);
                int weight = ink == canvas.backgroundInk() ? 1 : DRAWN_WEIGHT;
                red += weight * (colour >> 16);
                green += weight * (colour >> 8 & 0xFF);
                blue += weight * (colour & 0xFF);
                weights += weight;
            }
        }
        return (int) (red / weights << 16 | green / weights << 8 | blue / weights);
    }

    /** The picture's own symbols, for where there is no colour. */
    public List<String> characters(FrameCanvas canvas) {
        Area view = canvas.view();
        Axis across = new Axis(view.left(), view.width(), Math.min(columns, view.width()));
        Axis down = new Axis(view.top(), view.height(), Math.min(rows, view.height()));
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < down.pixels; y++) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < across.pixels; x++) {
                line.append(firstDrawn(canvas, across, x, down, y));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private static char firstDrawn(FrameCanvas canvas, Axis across, int x, Axis down, int y) {
        for (int row = down.from(y); row < down.to(y); row++) {
            for (int column = across.from(x); column < across.to(x); column++) {
                if (canvas.ink(column, row) != canvas.backgroundInk() && canvas.symbol(column, row) != ' ') {
                    return canvas.symbol(column, row);
                }
            }
        }
        return canvas.symbol(across.from(x), down.from(y));
    }
}
