package aoc.y2022;

/** Colours that blend into one another, for the pictures. */
final class Gradient {
    private final int shades;
    private final int[] stops;

    /** Few shades keep a picture within the 255 colours of a GIF. */
    Gradient(int shades, int... stops) {
        this.shades = shades;
        this.stops = stops.clone();
    }

    /** The first colour at step 0, and the last at step {@code last}. */
    int at(long step, long last) {
        double place = Math.round((shades - 1.0) * step / Math.max(1, last)) / (shades - 1.0) * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = stops[stop] >> shift & 0xFF;
            int to = stops[stop + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
        }
        return colour;
    }

    /** Goes to the last colour and back again, every {@code 2 * half} steps. */
    int swinging(long step, long half) {
        return at(half - Math.abs(step % (2 * half) - half), half);
    }
}
