package aoc.why.shapes;

import java.util.ArrayList;
import java.util.List;

/** The positions from {@code from} up to, but without, {@code to}. */
record Span(int from, int to) {
    /** Pieces are multiples of this where they can be, so that pairs and triples stay together. */
    private static final int GROUP = 6;

    private static final int MOST_FOR_OVERLAPS = 150;

    /** Divides {@code count} things into about so many pieces. Finer than single things come all short runs. */
    static List<Span> pieces(int count, int parts) {
        List<Span> pieces = new ArrayList<>();
        int size = Math.max(1, (count + parts - 1) / parts);
        size -= size > GROUP ? size % GROUP : 0;
        for (int from = 0; from < count; from += size) {
            pieces.add(new Span(from, Math.min(count, from + size)));
        }
        if (parts >= 2 * count) {
            for (int length = count <= MOST_FOR_OVERLAPS ? GROUP : 3; length > 1; length--) {
                for (int from = 0; from + length <= count; from++) {
                    pieces.add(new Span(from, from + length));
                }
            }
        }
        return pieces;
    }

    int length() {
        return to - from;
    }

    <T> List<T> cutFrom(List<T> items) {
        List<T> rest = new ArrayList<>(items);
        rest.subList(from, to).clear();
        return rest;
    }

    String cutFrom(String text) {
        return replaceIn(text, "");
    }

    /** Whatever of the span lies past the end of the text is ignored. */
    String replaceIn(String text, String replacement) {
        return text.substring(0, Math.min(from, text.length()))
                + replacement
                + text.substring(Math.min(to, text.length()));
    }
}
