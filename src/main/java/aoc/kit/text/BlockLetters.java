package aoc.kit.text;

import aoc.kit.geometry.Grid;
import java.util.Arrays;
import java.util.Optional;

/** Reads the capitals that puzzles draw, 6, 8 or 10 cells high. The site uses only part of the alphabet. */
public final class BlockLetters {
    private static final String SMALL_LETTERS = "ABCEFGHIJKLOPRSUYZ";
    private static final String SMALL = """
            .##. ###. .##. #### #### .##. #..# ### ..## #..# #... .##. ###. ###. .### #..# #...# ####
            #..# #..# #..# #... #... #..# #..# .#. ...# #.#. #... #..# #..# #..# #... #..# #...# ...#
            #..# ###. #... ###. ###. #... #### .#. ...# ##.. #... #..# #..# #..# #... #..# .#.#. ..#.
            #### #..# #... #... #... #.## #..# .#. ...# #.#. #... #..# ###. ###. .##. #..# ..#.. .#..
            #..# #..# #..# #... #... #..# #..# .#. #..# #.#. #... #..# #... #.#. ...# #..# ..#.. #...
            #..# ###. .##. #### #... .### #..# ### .##. #..# #### .##. #... #..# ###. .##. ..#.. ####
            """;

    /** Only a worked example draws letters 8 cells high. */
    private static final String MEDIUM_LETTERS = "HI";

    private static final String MEDIUM = """
            #...# ###
            #...# .#.
            #...# .#.
            ##### .#.
            #...# .#.
            #...# .#.
            #...# .#.
            #...# ###
            """;

    private static final String LARGE_LETTERS = "ABCEFGHJKLNPRXZ";
    private static final String LARGE = """
            ..##.. #####. .####. ###### ###### .####. #....# ...### #....# #..... #....# #####. #####. #....# ######
            .#..#. #....# #....# #..... #..... #....# #....# ....#. #...#. #..... ##...# #....# #....# #....# .....#
            #....# #....# #..... #..... #..... #..... #....# ....#. #..#.. #..... ##...# #....# #....# .#..#. .....#
            #....# #....# #..... #..... #..... #..... #....# ....#. #.#... #..... #.#..# #....# #....# .#..#. ....#.
            #....# #####. #..... #####. #####. #..... ###### ....#. ##.... #..... #.#..# #####. #####. ..##.. ...#..
            ###### #....# #..... #..... #..... #..### #....# ....#. ##.... #..... #..#.# #..... #..#.. ..##.. ..#...
            #....# #....# #..... #..... #..... #....# #....# ....#. #.#... #..... #..#.# #..... #...#. .#..#. .#....
            #....# #....# #..... #..... #..... #....# #....# #...#. #..#.. #..... #...## #..... #...#. .#..#. #.....
            #....# #....# #....# #..... #..... #...## #....# #...#. #...#. #..... #...## #..... #....# #....# #.....
            #....# #####. .####. ###### #..... .###.# #....# .###.. #....# ###### #....# #..... #....# #....# ######
            """;

    /** The small Y fills its five columns, so the next letter may touch it. */
    private static final int TOUCHING_WIDTH = 5;

    private BlockLetters() {}

    /** As {@link #read(String)}. */
    public static Optional<String> read(Grid picture) {
        return read(picture.toString());
    }

    /** The text of a picture in which {@code #} or a full block is lit; empty unless it is all letters. */
    public static Optional<String> read(String picture) {
        String lit = picture.replace('\u2588', '#');
        if (lit.indexOf('#') < 0) {
            return Optional.empty();
        }
        int top = lit.lastIndexOf('\n', lit.indexOf('#')) + 1;
        String[] rows = lit.substring(top, lit.lastIndexOf('#') + 1).split("\n");
        return switch (rows.length) {
            case 6 -> read(columns(rows), SMALL, SMALL_LETTERS);
            case 8 -> read(columns(rows), MEDIUM, MEDIUM_LETTERS);
            case 10 -> read(columns(rows), LARGE, LARGE_LETTERS);
            default -> Optional.empty();
        };
    }

    private static Optional<String> read(int[] picture, String font, String letters) {
        int[] glyphs = columns(font.split("\n"));
        StringBuilder text = new StringBuilder();
        for (int x = 0; x < picture.length; ) {
            if (picture[x] == 0) {
                x++;
                continue;
            }
            int letter = 0;
            int start = 0;
            while (letter < letters.length() && !matches(picture, x, glyphs, start)) {
                start += width(glyphs, start) + 1;
                letter++;
            }
            if (letter == letters.length()) {
                return Optional.empty();
            }
            text.append(letters.charAt(letter));
            x += width(glyphs, start);
        }
        return Optional.of(text.toString());
    }

    private static boolean matches(int[] picture, int x, int[] glyphs, int start) {
        int width = width(glyphs, start);
        return x + width < picture.length
                && Arrays.equals(picture, x, x + width, glyphs, start, start + width)
                && (picture[x + width] == 0 || width == TOUCHING_WIDTH);
    }

    private static int width(int[] glyphs, int start) {
        int end = start;
        while (glyphs[end] != 0) {
            end++;
        }
        return end - start;
    }

    /** Each column's lit cells as bits, and a dark column at the end. */
    private static int[] columns(String[] rows) {
        int width = 0;
        for (String row : rows) {
            width = Math.max(width, row.length());
        }
        int[] columns = new int[width + 1];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                columns[x] |= rows[y].charAt(x) == '#' ? 1 << y : 0;
            }
        }
        return columns;
    }
}
