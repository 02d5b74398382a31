package aoc.api;

import java.util.List;

/**
 * An endless sheet of cells, each with a character and a colour. Here x grows to the right and y downward, and the
 * picture is the smallest rectangle around all that is ever drawn. Colours are {@code 0xRRGGBB}.
 *
 * <p>Only {@code aoc} implements this, so it may gain methods.
 */
public interface Canvas {
    /** Draws a cell in its character's colour. A cell that is never drawn is the {@link #background}. */
    void set(int x, int y, char symbol);

    /** Draws a cell in a colour of its own, as for a gradient. */
    void set(int x, int y, char symbol, int colour);

    /** Draws lines of text, with their first character at 0, 0. */
    default void set(List<String> lines) {
        for (int y = 0; y < lines.size(); y++) {
            for (int x = 0; x < lines.get(y).length(); x++) {
                set(x, y, lines.get(y).charAt(x));
            }
        }
    }

    /** Chooses a character's colour from now on. Without this, each has a colour that is picked for it. */
    void colour(char symbol, int colour);

    /** Chooses the character of cells that are never drawn. It is a full stop unless this is called. */
    void background(char symbol);

    /** Makes the cells pointy-topped hexagons, with x and y as the axial q and r. Call it before drawing. */
    void hexagons();

    /** Ends a frame of the animation. It is cheap, so call it at every step: only as many as are needed are shown. */
    void frame();

    /** From now on, a terminal and an animation show only this rectangle. Its size must stay the same. */
    void follow(int x, int y, int width, int height);

    /** Sets the line of text that goes with the picture from now on. */
    void caption(String text);
}
