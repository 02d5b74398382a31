package aoc.api;

/**
 * What {@code aoc show} draws for a day. Implement it in the day's class, or in one beside it that is named like {@code
 * Day14Picture}. No other command calls it.
 */
public interface Picture {
    /**
     * Draws one part, 1 or 2. It is called more than once, first to measure the picture and count its frames, and must
     * draw the same each time.
     */
    void draw(Input input, int part, Canvas canvas) throws Exception;
}
