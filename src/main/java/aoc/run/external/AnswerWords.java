package aoc.run.external;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the answer out of the words of one line. */
final class AnswerWords {
    private static final String SHORT_TIME =
            "\\d[\\d.,]*+(?:e-\\d+)? ?(?:[nmu\u00b5\u03bc?]s|(?:nano|micro|milli)(?:s|secs?|seconds?))";
    private static final String SECONDS = "\\d[\\d.,]*+(?:e-\\d+)? ?(?:s|secs?|seconds?)";
    private static final String TIME_WORD =
            "(?:in|took|time|taken|elapsed|duration|runtime|total|execution|executed|solved|completed|finished|ran|done)";
    private static final String TIME_WORDS = "(?:\\b" + TIME_WORD + "[ :=]+){1,4}";

    /** A whole number of seconds may be an answer, so it is a time only in brackets or after a word that says so. */
    private static final Pattern TIME = Pattern.compile("(?i)[(\\[][^()\\[\\]\\d]{0,30}(?:" + SHORT_TIME + "|" + SECONDS
            + ") ?[)\\]]|" + TIME_WORDS + "(?:" + SHORT_TIME + "|" + SECONDS + "|PT[\\d.M]+S|\\d+[.:][\\d.:]+)(?!\\w)"
            + "|(?<![\\w.,])(?:" + SHORT_TIME + "|(?=\\d+\\.\\d)" + SECONDS + ")(?!\\w)");

    private static final Pattern DAY = Pattern.compile(
            "(?i)\\b(?:(?:aoc|year|advent of code) ?20\\d\\d|(?:20\\d\\d\\W{1,3})?day[ _#]*\\d\\d?)\\b");
    private static final Pattern LOG_PREFIX = Pattern.compile(
            "^\\[?(?:[\\d-]{10}[ T])?\\d\\d:\\d\\d:\\d\\d[\\d.,]*]? +(?:.{0,80}?\\bINFO\\b.{0,120}? [-:] )?");
    private static final Pattern EDGES = Pattern.compile("^(?:[-=]+>|[:(\\[\"'`*]|=(?=.))+|(?<=.)[.,;:!)\\]\"'`*]+$");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]");
    private static final Pattern STANDS_OUT = Pattern.compile(".*\\d.*|[A-Z]{3,}");
    private static final Pattern CONCLUSION = Pattern.compile("(?:[:=]|[-=]>|\\bis|\\bwas) +(\\S+)$");
    private static final Pattern EARLIER_VALUE =
            Pattern.compile("(?:[:=>]|\\bis|\\bwas) *-?\\d+(?:[,;.]| +\\S+ *[:=])");

    private AnswerWords() {}

    /** The line without what surrounds answers and has numbers of its own: times, the day, a logger's prefix. */
    static String trimmed(String line) {
        String text = LOG_PREFIX.matcher(line).replaceFirst("");
        return DAY.matcher(TIME.matcher(text).replaceAll(" ")).replaceAll(" ").strip();
    }

    static boolean hasTime(String line) {
        return TIME.matcher(line).find();
    }

    /** The words, without the punctuation around them. */
    static List<String> of(String text) {
        return Stream.of(text.split("\\s+"))
                .filter(word -> WORD.matcher(word).find())
                .map(word -> EDGES.matcher(word).replaceAll(""))
                .toList();
    }

    /** The words that look like answers even within a sentence: those with a digit, and those in capitals. */
    static List<String> candidates(String text) {
        return of(text).stream().filter(STANDS_OUT.asMatchPredicate()).toList();
    }

    /** The only word; else the only one that looks like an answer; else the one that the sentence leads up to. */
    static Optional<String> answer(String text) {
        List<String> words = of(text);
        List<String> candidates = candidates(text);
        if (words.size() == 1) {
            return Optional.of(words.get(0));
        }
        Matcher conclusion = CONCLUSION.matcher(text.strip());
        if (conclusion.find() && !EARLIER_VALUE.matcher(text).find()) {
            Optional<String> last = of(conclusion.group(1)).stream().findFirst();
            if (last.isPresent() && (candidates.isEmpty() || candidates.contains(last.get()))) {
                return last;
            }
        }
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }
}
