package aoc.run.external;

import aoc.store.Part;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why an answer is not clear, with the lines in doubt and a pattern that would settle it. */
final class AnswerAdvice {
    private static final int LINES_SHOWN = 6;
    private static final int WIDTH_SHOWN = 120;
    private static final Pattern NUMBER = Pattern.compile("(?<!(?i:part) ?)-?\\d+");

    private AnswerAdvice() {}

    /** The pattern that is proposed takes the last likely word of the line {@code likely}. */
    static AnswerReading unclear(Part part, String why, List<String> lines, String likely) {
        String json = patternOf(likely).replace("\\", "\\\\").replace("\"", "\\\"");
        return new AnswerReading.Unclear("the answer is not clear, as " + why + ":\n" + shown(lines)
                + "Print a line like `Part " + part.number()
                + ": 42`, or give aoc.json a pattern whose last match is the"
                + " answer, such as\n  \"answers\": {\"" + part.key() + "\": \"" + json + "\"}");
    }

    static AnswerReading alternating(List<String> lines) {
        return new AnswerReading.Unclear("the answer is not clear, as every other line may be a sample's:\n"
                + shown(lines) + "If so, add to aoc.json\n  \"answers\": {\"part1\": \"\\\\A.+\\\\n(.+)\"}");
    }

    static AnswerReading unmatched(Pattern pattern, List<String> lines) {
        return new AnswerReading.Unclear("the pattern " + pattern + " of \"answers\" in aoc.json finds no answer in the"
                + " output, which ends:\n" + shown(lines).stripTrailing());
    }

    private static String shown(List<String> entries) {
        List<String> lines = entries.stream().flatMap(String::lines).toList();
        StringBuilder text = new StringBuilder();
        for (String line : lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size())) {
            text.append("  ")
                    .append(line.length() > WIDTH_SHOWN ? line.substring(0, WIDTH_SHOWN) + "..." : line)
                    .append('\n');
        }
        return text.toString();
    }

    private static String patternOf(String line) {
        List<String> candidates = AnswerWords.candidates(AnswerWords.trimmed(line));
        if (candidates.isEmpty() || line.length() > WIDTH_SHOWN) {
            return "^Answer: (\\S+)";
        }
        String word = candidates.get(candidates.size() - 1);
        Matcher place =
                Pattern.compile("(?<![\\w.])" + Pattern.quote(word) + "(?!\\w)").matcher(line);
        int start = place.results().mapToInt(found -> found.start()).max().orElse(0);
        String before = line.substring(0, start).replaceAll("[\\\\^$.|?*+()\\[{]", "\\\\$0");
        return "^" + NUMBER.matcher(before).replaceAll("-?\\\\d+") + (word.matches("-?\\d+") ? "(-?\\d+)" : "(\\S+)");
    }
}
