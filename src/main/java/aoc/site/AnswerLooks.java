package aoc.site;

import aoc.store.io.Invisible;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the text of an answer gives away, with no knowledge of the puzzle. */
public final class AnswerLooks {
    private record Slip(Pattern pattern, String cause) {
        Slip(String regex, String cause) {
            this(Pattern.compile(regex), cause);
        }
    }

    /**
     * Each pattern matches as little as it can, since {@code 243,272} is a fair pair of coordinates and {@code
     * 12e45678} a fair hash.
     */
    private static final List<Slip> SLIPS = List.of(
            new Slip("NaN|nan", "is not a number; look for 0.0 / 0 or the root of a negative"),
            new Slip(
                    "[-+]?(Infinity|inf|\u221E)",
                    "is not a number; look for a division by zero, or a minimum of nothing"),
            new Slip(
                    "null|nil|None|undefined|Optional\\w*\\.empty",
                    "is a missing value turned into text; a search or a look-up found nothing"),
            new Slip("true|false|True|False", "is the result of a test; return what was tested"),
            new Slip("TODO|todo|\\?+", "is a placeholder; the part is not written yet"),
            new Slip(
                    "2147483647|-2147483648|9223372036854775807|-9223372036854775808",
                    "is the limit of an int or long; a minimum or maximum was never set, or a cast overflowed"),
            new Slip(
                    "\\[+[\\w.$;]+@\\p{XDigit}+", "is an array's address; join its elements, or use new String(chars)"),
            new Slip("[\\w.$/]+@\\p{XDigit}+", "is an object's address; return the value that it holds"),
            new Slip("Optional\\w*\\[.*]", "is an Optional turned into text; return the value that it holds"),
            new Slip("\\[.*]", "is a whole list or array; return its size, its sum or its elements joined"),
            new Slip("\\{.*}", "is a whole map or set; return the one value that the puzzle asks for"),
            new Slip(
                    "[\\w.$]*\\(.*\\)|[\\w.$]+(\\[.*]|\\{.*})",
                    "is a whole object; return one field, or join them as the puzzle does"),
            new Slip("[\"'`\u201C\u2018].*[\"'`\u201D\u2019]", "is in quotes; leave them out"),
            new Slip("(?i)(part ?[12]|answer|result|sum|total) ?[:=].*", "has a label; give the value alone"),
            new Slip(
                    "[-+]?(\\d*\\.\\d+|\\d+\\.|\\d+\\.\\d+[eE][-+]?\\d+|\\d+[eE][-+]\\d+|\\d{1,3}[eE]\\d\\d?)",
                    "is a floating-point number, and the site's numbers are whole; compute with long"),
            new Slip("-?\\d+[Lln]", "has a type's suffix; give the digits alone"),
            new Slip(
                    "-?\\d{1,3}([ _'.\u2019]\\d{3})+|(?=.*,0)-?[1-9]\\d{0,2}(,\\d{3})+|-?\\d{1,3}(,\\d{3})+\\.\\d+",
                    "has its digits in groups; give the digits alone"),
            new Slip("[-\\w,]+, [-\\w, ]+", "has a space after a comma; the site's lists have none"),
            new Slip("[-\\w,]+,", "ends in a comma; put commas only between the elements"),
            new Slip("\\+\\d+", "has a plus sign; give the digits alone"),
            new Slip(
                    "(?=.*\\P{ASCII})[\\p{Pd}\u2212]?\\p{Nd}+",
                    "has a digit or a minus that is not ASCII; type it again, or format it with Locale.ROOT"));

    private AnswerLooks() {}

    /** The answer as a reader sees it: with no invisible characters, plain spaces, and none at its ends. */
    public static String visible(String raw) {
        return Invisible.removed(raw).strip();
    }

    /** Why the site's one-line form could not take this, if so. */
    static Optional<String> whyUnsendable(String answer) {
        if (answer.isEmpty()) {
            return Optional.of("the answer is blank");
        } else if (answer.split("\\R").length > 1) {
            return Optional.of("the answer has several lines. If it is a picture, send its letters with --answer");
        } else if (answer.chars().anyMatch(Character::isISOControl)) {
            return Optional.of("the answer holds a control character");
        }
        return Optional.empty();
    }

    /** Why this looks like a slip, with the likely cause, if it does. */
    static Optional<String> whyUnlikely(String answer) {
        return SLIPS.stream()
                .filter(slip -> slip.pattern().matcher(answer).matches())
                .findFirst()
                .map(slip -> shortened(answer) + " " + slip.cause());
    }

    private static String shortened(String answer) {
        return answer.replaceFirst("^(.{60}).{4,}", "$1...");
    }
}
