package aoc.run.external;

import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds where a program's output names a part. */
final class AnswerLabels {
    private static final String END = "(?![\\p{L}\\d]|[.,]\\d)";
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?<!\\p{L})(?:(?:part|pt|star)[ ._#-]{0,2}(?:0?[12]|one|two)"
                    + "|part[ _]?(?:ii?|[ab])|(?:first|second|1st|2nd) (?:part|star|half))" + END);

    /** These words have other uses, as in {@code p1 = (3, 4)} or {@code Puzzle 2} for the second day. */
    private static final Pattern LOOSE = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:(?:p|(?:answer|solution|result|puzzle|task|problem|question)[ _#]{0,2})(?:[12]|one|two|[ab])"
                    + "|(?:first|second) (?:answer|solution|result|puzzle|task)|silver|gold)(?= *[:=]| +is | +\\S+$)");

    private static final Pattern FIRST = Pattern.compile("(?i)^(?:first|1st|silver).*|.*(?:1|one|a|[^i]i)");

    /** A part's name on line {@code index}, and the text on each side of it, up to any other part's name. */
    record Label(Part part, int index, String before, String after) {}

    private AnswerLabels() {}

    /** The labels in order. Loose ones count only where there are no plain ones. */
    static List<Label> in(List<String> lines) {
        List<Label> plain = matching(PLAIN, lines);
        return plain.isEmpty() ? matching(LOOSE, lines) : plain;
    }

    private static List<Label> matching(Pattern pattern, List<String> lines) {
        List<Label> labels = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            List<MatchResult> names = pattern.matcher(line).results().toList();
            for (int i = 0; i < names.size(); i++) {
                MatchResult name = names.get(i);
                int end = i + 1 < names.size() ? names.get(i + 1).start() : line.length();
                labels.add(new Label(
                        FIRST.matcher(name.group()).matches() ? Part.ONE : Part.TWO,
                        index,
                        i == 0 ? line.substring(0, name.start()) : "",
                        line.substring(name.end(), end)));
            }
        }
        return labels;
    }
}
