package aoc.cli.term;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Fits a name that somebody chose, already free of control characters, to a terminal. */
public final class Names {
    private static final Pattern LETTER = Pattern.compile("\\X");
    /** Hangul's jamo, then symbols, the East Asian scripts and emoji. Erring on the wide side only cuts a name early. */
    private static final Pattern WIDE = Pattern.compile("[\\u1100-\\u11FF\\u2300-\\x{10FFFF}]");

    private Names() {}

    /** In ASCII, accents are dropped and other letters become question marks. A tower of accents is cut to three. */
    public static String shown(String name, Terminal terminal) {
        return terminal.unicode()
                ? name.replaceAll("(\\p{M}{3})\\p{M}+", "$1")
                : Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("[\\p{M}\\p{Cf}]", "")
                        .replaceAll("[^ -~]", "?");
    }

    /** The name, cut short with dots if it is wider than {@code columns}. */
    public static String within(String name, int columns) {
        if (width(name) <= columns) {
            return name;
        }
        StringBuilder kept = new StringBuilder();
        int room = columns - "...".length();
        for (String letter : letters(name)) {
            room -= width(letter);
            if (room < 0) {
                break;
            }
            kept.append(letter);
        }
        return kept + "...";
    }

    public static int width(String name) {
        return letters(name).stream()
                .mapToInt(letter -> WIDE.matcher(letter).find() ? 2 : 1)
                .sum();
    }

    private static List<String> letters(String name) {
        return LETTER.matcher(name).results().map(MatchResult::group).toList();
    }
}
