package aoc.site.examples;

import java.util.HashMap;
import java.util.Map;

/** What a text is made of: the share of digits, of small letters, of capitals, and of each other character. */
record Shape(Map<Integer, Double> shares) {
    static Shape of(String text) {
        Map<Integer, Double> shares = new HashMap<>();
        int[] kinds = text.codePoints()
                .filter(c -> c != '\n' && c != '\r')
                .map(c -> Character.isDigit(c)
                        ? '0'
                        : Character.isLowerCase(c) ? 'a' : Character.isUpperCase(c) ? 'A' : c)
                .toArray();
        for (int kind : kinds) {
            shares.merge(kind, 1.0 / kinds.length, Double::sum);
        }
        return new Shape(shares);
    }

    /**
     * Whether each of the two texts consists mostly of kinds of character that the other has too. A small input may
     * lack some of a large one's symbols.
     */
    boolean isLike(Shape other) {
        return shareFoundIn(other) >= 0.9 && other.shareFoundIn(this) >= 0.5;
    }

    /** A looser likeness: a further example often brings in symbols that the first had no use for. */
    boolean isRelatedTo(Shape other) {
        return shareFoundIn(other) >= 0.5 && other.shareFoundIn(this) >= 0.5;
    }

    private double shareFoundIn(Shape other) {
        return shares.entrySet().stream()
                .filter(share -> other.shares.containsKey(share.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
