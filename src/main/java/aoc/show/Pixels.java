package aoc.show;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;

/** Paints cells as pixels, each the same whole number wide and with no blending, so that edges stay crisp. */
final class Pixels {
    static final byte UNCHANGED = (byte) Palette.MOST;

    private static final int LARGEST_CELL = 24;
    private static final int SMALLEST_HEXAGON = 5;
    private static final double ROW_PITCH = Math.sqrt(3) / 2;

    /** A picture this many times as tall as it is wide is cut into strips that stand side by side. */
    private static final int TALL = 12;

    private Pixels() {}

    /** The longer side is near {@code size} pixels, unless the cells are too few or too many for that. */
    static BufferedImage of(FrameCanvas canvas, Area area, int size) {
        return canvas.isHexagonal() ? hexagons(canvas, area, size) : squares(canvas, area, size);
    }

    private static BufferedImage squares(FrameCanvas canvas, Area area, int size) {
        boolean tall = area.height() > (long) TALL * area.width() && area.height() > size / 4;
        int strips = tall ? (int) Math.ceil(Math.sqrt(1.5 * area.height() / (area.width() + 1))) : 1;
        int stripHeight = (area.height() + strips - 1) / strips;
        int columns = strips * (area.width() + 1) + 1;
        int rows = stripHeight + 2;
        int cell = Math.max(1, Math.min(LARGEST_CELL, size / Math.max(columns, rows)));
        BufferedImage image = blank(canvas, columns * cell, rows * cell);
        byte[] pixels = bytesOf(image);
        for (int y = 0; y < area.height(); y++) {
            // Strips are cut from the bottom, so that a tower starts at the left and goes on to the right.
            int fromBottom = area.height() - 1 - y;
            int left = 1 + fromBottom / stripHeight * (area.width() + 1);
            int start = ((stripHeight - fromBottom % stripHeight) * image.getWidth() + left) * cell;
            for (int x = 0; x < area.width() * cell; x++) {
                pixels[start + x] = canvas.ink(area.left() + x / cell, area.top() + y);
            }
            for (int line = 1; line < cell; line++) {
                System.arraycopy(pixels, start, pixels, start + line * image.getWidth(), area.width() * cell);
            }
        }
        return image;
    }

    /** A pixel belongs to the hexagon with the nearest centre, unless it is on the seam with the next nearest. */
    private static BufferedImage hexagons(FrameCanvas canvas, Area area, int size) {
        double across = (area.width() + 3) / 2.0;
        double down = (area.height() + 1) * ROW_PITCH;
        int cells = (int) Math.min(2 * LARGEST_CELL, size / Math.max(across, down));
        int half = (long) area.width() * area.height() > 4_000_000 ? 1 : Math.max(SMALLEST_HEXAGON, cells) / 2;
        int pitch = (int) Math.round(2 * half * ROW_PITCH);
        BufferedImage image = blank(canvas, (area.width() + 3) * half, (area.height() + 1) * pitch);
        byte[] pixels = bytesOf(image);
        double seam = half < 4 ? 0 : half * Math.max(2, half / 4.0);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                double nearest = Double.MAX_VALUE;
                double next = Double.MAX_VALUE;
                byte ink = Palette.MARGIN;
                for (int i = 0; i < 4; i++) {
                    int row = y / pitch - 1 + i / 2;
                    int column = x / half - 2;
                    column += 2 * (i % 2) - (area.left() + column + area.top() + row & 1);
                    double dx = x - (column + 2) * half;
                    double dy = y - (row + 1) * pitch;
                    double distance = dx * dx + dy * dy;
                    next = Math.min(next, Math.max(nearest, distance));
                    if (distance < nearest) {
                        nearest = distance;
                        boolean inside = row >= 0 && row < area.height() && column >= 0 && column < area.width();
                        ink = inside ? canvas.ink(area.left() + column, area.top() + row) : Palette.MARGIN;
                    }
                }
                pixels[y * image.getWidth() + x] = next - nearest < seam ? Palette.MARGIN : ink;
            }
        }
        return image;
    }

    private static BufferedImage blank(FrameCanvas canvas, int width, int height) {
        IndexColorModel colours =
                new IndexColorModel(8, 256, canvas.palette().colours(), 0, false, -1, DataBuffer.TYPE_BYTE);
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    }

    /** The palette's index for each pixel, row by row. Changing them changes the image. */
    static byte[] bytesOf(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }
}
