package aoc.run.external;

import aoc.run.external.AnswerLabels.Label;
import aoc.run.external.AnswerReading.Absent;
import aoc.run.external.AnswerReading.Found;
import aoc.store.Answers;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a program's answers from what it printed: by the user's pattern, else from the lines that name a part, else
 * from the last two lines. A wrong answer that is sent costs the user a wait, so doubt is reported, not settled.
 */
public final class AnswerReader {
    private static final Pattern TERMINAL_CODE = Pattern.compile("\\e\\[[0-?]*[ -/]*[@-~]|[\\ufeff\\ufe0f]");
    private static final Pattern NOT_WRITTEN = Pattern.compile(
            "(?i)\\W*+(?:todo|tbd|null|none|nil|undefined|n/a|unsolved|unimplemented|skipped|not (?:yet )?(?:implemented|solved|done)(?: yet)?)\\W*+");
    private static final Pattern CHATTER = Pattern.compile(
            "(?i)\\W*+(?:done|finished|complete|completed|ok|end|start|started|starting|running|solving|answers?|results?|solutions?|output)?\\W*+");
    private static final Pattern TIMING = Pattern.compile(
            "(?i)\\W*+(?:(?:execution|run|total|elapsed) ?)?(?:time|took|duration|elapsed)\\W+[\\d.]+\\W*+");
    private static final Pattern PROGRESS = Pattern.compile(
            "(?i)\\W*+(?:debug|trace|warn|warning|error|read|reading|load(?:ed|ing)|pars(?:ed|ing)|process(?:ed|ing)|checking|progress|iteration|(?:step|round|line) \\d+)\\b.*|\\w++=\\S++ \\w+=.*");

    private static final Pattern SAMPLE = Pattern.compile("(?i)^\\W*+(?:test|sample|example|expected)s?(?!\\p{L})");

    private final List<String> lines;
    private final List<Label> labels;

    private AnswerReader(List<String> lines) {
        this.lines = lines;
        this.labels = AnswerLabels.in(lines);
    }

    /**
     * A reading for both parts.
     *
     * @param patterns the user's regular expressions, for the parts that have one. Where both parts have the same,
     *     its two groups, or else its last two matches, are the two answers
     * @param lastDay whether the puzzle has no second part
     */
    public static Map<Part, AnswerReading> read(String output, Map<Part, String> patterns, boolean lastDay) {
        List<String> lines = linesOf(output);
        AnswerReader reader = new AnswerReader(lines);
        boolean shared = patterns.size() == 2 && patterns.get(Part.ONE).equals(patterns.get(Part.TWO));
        Map<Part, AnswerReading> readings = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            if (lastDay && part == Part.TWO) {
                readings.put(part, new Absent());
            } else if (patterns.containsKey(part)) {
                Pattern pattern = Pattern.compile(patterns.get(part), Pattern.MULTILINE);
                readings.put(part, reader.matched(part, pattern, shared && !lastDay));
            } else {
                readings.put(part, reader.labels.isEmpty() ? reader.unlabelled(part, lastDay) : reader.labelled(part));
            }
        }
        return readings;
    }

    /** The lines that are not blank, as a terminal would leave them, with each picture as one. */
    private static List<String> linesOf(String output) {
        List<String> lines = new ArrayList<>();
        for (String line : TERMINAL_CODE.matcher(output).replaceAll("").split("\r*\n")) {
            lines.add(line.substring(line.stripTrailing().lastIndexOf('\r') + 1));
        }
        return AnswerPictures.folded(lines).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private AnswerReading matched(Part part, Pattern pattern, boolean forBoth) {
        List<String> found = new ArrayList<>();
        for (MatchResult match :
                pattern.matcher(String.join("\n", lines)).results().toList()) {
            for (int group = Math.min(1, match.groupCount()); group <= match.groupCount(); group++) {
                if (match.group(group) != null && !match.group(group).isBlank()) {
                    found.add(match.group(group).strip());
                }
            }
        }
        if (found.isEmpty()) {
            return part == Part.TWO && hasAtMostOneAnswer() ? new Absent() : AnswerAdvice.unmatched(pattern, lines);
        } else if (!forBoth) {
            return new Found(found.get(found.size() - 1));
        }
        return ofLastTwo(found, part).<AnswerReading>map(Found::new).orElseGet(Absent::new);
    }

    private boolean hasAtMostOneAnswer() {
        return telling(0, lines.size()).size() <= 1;
    }

    private static Optional<String> ofLastTwo(List<String> all, Part part) {
        return all.stream().skip(Math.max(0, all.size() - 2) + part.ordinal()).findFirst();
    }

    private AnswerReading labelled(Part part) {
        List<Label> own = labels.stream().filter(label -> label.part() == part).toList();
        if (own.isEmpty()) {
            return unnamed(part);
        }
        List<Label> stating =
                own.stream().filter(label -> !statement(label).isEmpty()).toList();
        if (stating.isEmpty()) {
            return underHeadings(part, own);
        }
        List<String> shown =
                stating.stream().map(label -> lines.get(label.index())).toList();
        List<String> statements = stating.stream().map(this::statement).toList();
        if (statements.stream().allMatch(NOT_WRITTEN.asMatchPredicate())) {
            return new Absent();
        }
        return agreed(part, statements, shown);
    }

    /** What a label's line says of its part; nothing if the line is a heading or gives only a time. */
    private String statement(Label label) {
        String after = AnswerWords.trimmed(label.after());
        String before = AnswerWords.trimmed(label.before());
        if (TIMING.matcher(after).matches()
                || TIMING.matcher(before.replaceFirst(" (?:for|of)$", "") + after)
                        .matches()) {
            return "";
        } else if (!AnswerWords.candidates(after).isEmpty()
                || NOT_WRITTEN.matcher(after).matches()) {
            return after;
        } else if (!AnswerWords.candidates(before).isEmpty() && !after.startsWith(":")) {
            return before;
        }
        boolean introduced = after.matches("(?:.*(?:[:=>]|\\bis) *|- +)?\\S*[\\p{L}\\d][.\"']?");
        return introduced && !CHATTER.matcher(after).matches() && !after.equals("is") ? after : "";
    }

    private AnswerReading underHeadings(Part part, List<Label> headings) {
        List<String> under = new ArrayList<>();
        for (Label heading : headings) {
            int next = labels.indexOf(heading) + 1;
            int end = next < labels.size() ? labels.get(next).index() : lines.size();
            under.addAll(telling(heading.index() + 1, end));
        }
        return under.isEmpty()
                ? new Absent()
                : agreed(part, under.stream().map(AnswerWords::trimmed).toList(), under);
    }

    /** A part that is not named, though the other is: a picture or a stray line may yet be its answer. */
    private AnswerReading unnamed(Part part) {
        Label other = labels.get(part == Part.ONE ? 0 : labels.size() - 1);
        List<String> rest = part == Part.ONE
                ? telling(0, other.index())
                : telling(other.index() + (statement(other).isEmpty() ? 2 : 1), lines.size());
        rest = rest.stream().filter(line -> !PROGRESS.matcher(line).matches()).toList();
        if (rest.isEmpty()) {
            return new Absent();
        }
        String last = rest.get(rest.size() - 1);
        if (part == Part.TWO && rest.size() == 1 && (last.matches("[A-Z]{6,}") || AnswerPictures.isUnread(last))) {
            return new Found(last);
        }
        return AnswerAdvice.unclear(part, "only the other part is named", rest, last);
    }

    private static AnswerReading agreed(Part part, List<String> statements, List<String> shown) {
        List<Optional<String>> answers =
                statements.stream().map(AnswerReader::answerIn).distinct().toList();
        if (shown.stream().allMatch(SAMPLE.asPredicate())) {
            return AnswerAdvice.unclear(part, "it seems to be a sample's", shown, shown.get(shown.size() - 1));
        } else if (answers.size() == 1 && answers.get(0).isPresent()) {
            return new Found(answers.get(0).get());
        }
        String why = answers.size() > 1 ? "several lines could hold it" : "no one word of its line stands out";
        return AnswerAdvice.unclear(part, why, shown, shown.get(shown.size() - 1));
    }

    private static Optional<String> answerIn(String text) {
        return AnswerPictures.isUnread(text) ? Optional.of(text) : AnswerWords.answer(text);
    }

    private AnswerReading unlabelled(Part part, boolean lastDay) {
        List<String> all = telling(0, lines.size());
        List<String> last = all.subList(Math.max(0, all.size() - (lastDay ? 1 : 2)), all.size());
        Optional<String> line = ofLastTwo(last, part);
        if (line.isEmpty() || NOT_WRITTEN.matcher(line.get()).matches()) {
            return new Absent();
        }
        if (part == Part.ONE && !lastDay && alternatesWithSample(all)) {
            return AnswerAdvice.alternating(all);
        }
        // If either line is no answer, the other could be that of either part.
        boolean clear = last.stream().allMatch(AnswerReader::isAnswer)
                && (last.size() == 1 || isBare(last.get(0)) || !isBare(last.get(1)) || isPicture(last.get(1)))
                && !AnswerPictures.isUnread(last.get(0));
        return clear
                ? new Found(answerIn(AnswerWords.trimmed(line.get())).orElseThrow())
                : AnswerAdvice.unclear(
                        part,
                        "no part is named and the last lines are not plainly answers",
                        all,
                        SAMPLE.matcher(line.get()).find() ? last.get(last.size() - 1) : line.get());
    }

    /** Small, large, small, large: each part seems to print a sample's answer before the real one. */
    private static boolean alternatesWithSample(List<String> lines) {
        if (lines.size() != 4) {
            return false;
        }
        List<BigInteger> numbers =
                lines.stream().flatMap(line -> Answers.number(line).stream()).toList();
        return numbers.size() == 4
                && numbers.get(0).compareTo(numbers.get(1)) < 0
                && numbers.get(2).compareTo(numbers.get(1).min(numbers.get(3))) < 0;
    }

    private static boolean isAnswer(String line) {
        if (NOT_WRITTEN.matcher(line).matches()) {
            return true;
        } else if (SAMPLE.matcher(line).find()) {
            return false;
        }
        String text = AnswerWords.trimmed(line);
        return answerIn(text).isPresent()
                && !PROGRESS.matcher(line).matches()
                && !text.matches("\\p{Lu}\\p{Ll}+\\W*+|.*(?::|\\.\\.\\.)");
    }

    private static boolean isBare(String line) {
        return AnswerWords.of(AnswerWords.trimmed(line)).size() == 1;
    }

    private static boolean isPicture(String line) {
        return line.matches("[A-Z]{6,}") || AnswerPictures.isUnread(line);
    }

    /** The lines in a range that say more than a time, a rule or a word such as "Done". */
    private List<String> telling(int from, int to) {
        return lines.subList(Math.min(from, to), to).stream()
                .filter(line -> AnswerPictures.isUnread(line) || tells(line))
                .toList();
    }

    private static boolean tells(String line) {
        String text = AnswerWords.trimmed(line);
        boolean onlyTime =
                AnswerWords.hasTime(line) && AnswerWords.candidates(text).isEmpty() && !text.matches("[a-z]{6,}");
        return !onlyTime
                && !CHATTER.matcher(text).matches()
                && !TIMING.matcher(text).matches();
    }
}
