package aoc.days;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a slip in copying or editing does to an input. */
final class Damage {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");

    /** Zero, negatives, and numbers at and past the ends of an int and of a long. */
    private static final List<String> EXTREMES = List.of(
            "0",
            "-1",
            "-7",
            "2147483647",
            "-2147483648",
            "4294967297",
            "9223372036854775807",
            "-9223372036854775808",
            "99999999999999999999");

    private Damage() {}

    /** The text with one number made extreme, or with a {@link #slip} if it has none. */
    static String extremeNumber(String text, Random random) {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        if (numbers.isEmpty()) {
            return slip(text, random);
        }
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        String extreme = EXTREMES.get(random.nextInt(EXTREMES.size()));
        return text.substring(0, number.start()) + extreme + text.substring(number.end());
    }

    /** The text cut short, or with one character lost, changed or added, or with one line lost or repeated. */
    static String slip(String text, Random random) {
        int at = random.nextInt(text.length());
        String alphabet = random.nextBoolean() ? text : "\n -,09azAZ#.[]\u00e9";
        char stray = alphabet.charAt(random.nextInt(alphabet.length()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = (text + "\n").indexOf('\n', at);
        return switch (random.nextInt(6)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + stray + text.substring(at + 1);
            case 3 -> text.substring(0, at) + stray + text.substring(at);
            case 4 -> text.substring(0, lineStart) + text.substring(Math.min(lineEnd + 1, text.length()));
            default -> text.substring(0, lineEnd) + "\n" + text.substring(lineStart);
        };
    }
}
