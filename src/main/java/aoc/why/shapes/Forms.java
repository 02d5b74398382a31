package aoc.why.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The grammar of the lines seen: which tokens follow which, which lines follow which, and how large things are. */
final class Forms {
    private static final String EDGE = "";
    private static final int ENOUGH_TO_TELL = 4;
    private static final int MOST_COLUMNS = 8;
    private static final int MOST_COMMANDS = 8;
    private static final Pattern SHORT_NAME = Pattern.compile("[A-Z]{1,2}");
    private static final int LONG_LIST = 30;
    private static final int LONGEST_ITEM = 8;
    private static final int LONGEST_OUTLINE = 100;
    private static final int LONGEST_EXACT_GAP = 6;

    private final Set<String> keywords;
    private final Set<String> phrases = new HashSet<>();
    private final Map<String, LongSummaryStatistics> sizes = new HashMap<>();
    private final Map<String, LongSummaryStatistics> values = new HashMap<>();
    private final Map<String, Set<Integer>> orders = new HashMap<>();
    private final Map<String, Set<String>> followers = new HashMap<>();
    private final Map<String, Integer> kindCounts = new HashMap<>();
    /** The outlines of each kind of line that has so few that a new one would be no real line. */
    private final Map<String, Set<List<String>>> outlines = new HashMap<>();

    private final LineMemo<Fit> fits = new LineMemo<>();
    private int lineCount;

    /** A line's kind, and under which strictness the line is allowed. */
    private record Fit(String kind, List<Strictness> under) {}

    /** A line as symbols, in which all numbers look alike, as do all words but the keywords. */
    private record Line(
            String text, boolean spaced, String kind, List<String> symbols, List<Token> numbers, List<Token> words) {}

    /** Learns from blocks of lines. Keywords are the given ones, and the words that are common in {@code real}. */
    Forms(String real, List<List<String>> blocks, Set<String> vocabulary) {
        Map<String, Integer> counts = new HashMap<>();
        Token.allIn(real, Token.Type.WORD).forEach(word -> counts.merge(word.text(), 1, Integer::sum));
        long least = Math.max(
                3, Math.max(real.lines().count() / 12, Token.valuesIn(real).size() / 100));
        // Many short words in capitals are names, however often each is used.
        if (counts.keySet().stream().filter(SHORT_NAME.asMatchPredicate()).count() > MOST_COMMANDS) {
            counts.keySet().removeIf(SHORT_NAME.asMatchPredicate());
        }
        counts.values().removeIf(count -> count < least);
        keywords = new HashSet<>(counts.keySet());
        keywords.addAll(vocabulary);
        List<List<Line>> read = blocks.stream()
                .map(block -> block.stream().map(this::read).toList())
                .toList();
        read.forEach(this::learnOrder);
        read.forEach(block -> block.forEach(this::learnSizes));
        read.forEach(block -> block.forEach(this::learnValues));
        read.forEach(block -> block.forEach(line ->
                outlines.computeIfAbsent(line.kind, kind -> new HashSet<>()).add(outlineOf(line))));
        outlines.entrySet()
                .removeIf(kind -> kind.getKey().equals("run")
                        || kind.getValue().size() > Math.max(2, Math.min(12, kindCounts.get(kind.getKey()) / 4))
                        || kind.getValue().stream().anyMatch(outline -> outline.size() > LONGEST_OUTLINE));
    }

    boolean isKeyword(String word) {
        return keywords.contains(word);
    }

    String kindOf(String line) {
        return read(line).kind;
    }

    /** For each number of a line, the range seen in its column. */
    List<LongSummaryStatistics> rangesIn(String text) {
        Line line = read(text);
        return IntStream.range(0, line.numbers.size())
                .mapToObj(i -> values.getOrDefault(column(line, i), new LongSummaryStatistics()))
                .toList();
    }

    boolean allow(List<String> block, Strictness strictness) {
        String previous = EDGE;
        for (String text : block) {
            Fit fit = fits.get(text, this::fitOf);
            if (!fit.under.contains(strictness) || !mayFollow(previous, fit.kind)) {
                return false;
            }
            previous = fit.kind;
        }
        return mayFollow(previous, EDGE);
    }

    private Fit fitOf(String text) {
        Line line = read(text);
        boolean grammatical = phrases.containsAll(phrasesOf(line))
                && line.numbers.stream().noneMatch(number -> number.text().equals("-0"))
                && (!outlines.containsKey(line.kind) || outlines.get(line.kind).contains(outlineOf(line)));
        return new Fit(
                line.kind,
                Stream.of(Strictness.values())
                        .filter(strictness -> grammatical
                                && hasUsualValues(line, strictness)
                                && (strictness != Strictness.ALL || hasUsualSizes(line)))
                        .toList());
    }

    /** Two kinds that were never neighbours may be, unless chance would have made them so. */
    private boolean mayFollow(String first, String second) {
        Set<String> seen = followers.getOrDefault(first, Set.of());
        long count = kindCounts.getOrDefault(first, 0);
        return seen.contains(second)
                || ((seen.size() != 1 || count < ENOUGH_TO_TELL || kindCounts.size() <= 2)
                        && count * kindCounts.getOrDefault(second, 0) < (long) ENOUGH_TO_TELL * lineCount);
    }

    private boolean hasUsualSizes(Line line) {
        return isUsual(line.kind + " length", line.text.length(), 1)
                && isUsual(line.kind + " numbers", line.numbers.size(), ENOUGH_TO_TELL)
                && isUsual(line.kind + " words", line.words.size(), ENOUGH_TO_TELL)
                && line.words.stream()
                        .allMatch(word ->
                                isUsual(line.kind + " letters", word.text().length(), ENOUGH_TO_TELL));
    }

    /** A size that never varied stays. Any other may fall to the least seen, or to {@code enough}. */
    private boolean isUsual(String measure, int size, int enough) {
        LongSummaryStatistics seen = sizes.get(measure);
        if (seen == null) {
            return true;
        }
        return isFixed(seen) ? size == seen.getMin() : size >= Math.min(seen.getMin(), enough);
    }

    private boolean hasUsualValues(Line line, Strictness strictness) {
        for (int i = 0; i < line.numbers.size(); i++) {
            LongSummaryStatistics seen = values.get(column(line, i));
            long value = line.numbers.get(i).value();
            if (seen == null) {
                continue;
            }
            // A number that the real input would let a day keep in an int must still fit in one.
            long most = seen.getMax() <= Integer.MAX_VALUE ? Integer.MAX_VALUE : Long.MAX_VALUE;
            boolean usual = strictness == Strictness.ALL || isFixed(seen)
                    ? value >= seen.getMin() && value <= seen.getMax()
                    : value >= (seen.getMin() < 0 ? Math.min(seen.getMin(), -most) : Math.min(seen.getMin(), 1))
                            && value <= most;
            if (!usual) {
                return false;
            }
        }
        return ordersOf(line).entrySet().stream()
                .allMatch(order -> kindCounts.getOrDefault(line.kind, 0) < 5 * ENOUGH_TO_TELL
                        || orders.getOrDefault(order.getKey(), Set.of()).contains(order.getValue()));
    }

    private void learnOrder(List<Line> block) {
        String previous = EDGE;
        for (String kind :
                Stream.concat(block.stream().map(Line::kind), Stream.of(EDGE)).toList()) {
            followers.computeIfAbsent(previous, key -> new HashSet<>()).add(kind);
            kindCounts.merge(kind, 1, Integer::sum);
            lineCount++;
            previous = kind;
        }
    }

    private void learnSizes(Line line) {
        phrases.addAll(phrasesOf(line));
        String[] entries = line.text.split(", ?");
        if (entries.length > LONG_LIST) {
            // Any entry of a long list could as well be its first or its last.
            Stream.of(entries).distinct().forEach(entry -> learnAsEnd(read(entry).symbols));
        }
        note(sizes, line.kind + " numbers", line.numbers.size());
        note(sizes, line.kind + " words", line.words.size());
        line.words.forEach(
                word -> note(sizes, line.kind + " letters", word.text().length()));
        if (!line.text.contains(" ")) {
            note(sizes, line.kind + " length", line.text.length());
        }
    }

    private void learnAsEnd(List<String> entry) {
        if (!entry.isEmpty()) {
            for (String before : List.of("\n", ",", " ")) {
                for (String after : List.of("\n", ",")) {
                    phrases.addAll(phrasesOf(before, entry, after));
                }
            }
        }
    }

    private void learnValues(Line line) {
        for (int i = 0; i < line.numbers.size(); i++) {
            note(values, column(line, i), line.numbers.get(i).value());
        }
        ordersOf(line)
                .forEach((pair, order) ->
                        orders.computeIfAbsent(pair, key -> new HashSet<>()).add(order));
    }

    /** How each two columns compare, as the ends of a range do, and which halves agree, as those of a straight line do. */
    private Map<String, Integer> ordersOf(Line line) {
        Map<String, Integer> found = new HashMap<>();
        int count = hasColumns(line) ? line.numbers.size() : 0;
        int agreeing = 0;
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                int order = Long.compare(
                        line.numbers.get(i).value(), line.numbers.get(j).value());
                found.put(line.kind + i + ":" + j, order);
                agreeing += order == 0 && j - i == count / 2 ? 1 : 0;
            }
        }
        found.put(line.kind, agreeing);
        return found;
    }

    private boolean hasColumns(Line line) {
        LongSummaryStatistics counts = sizes.get(line.kind + " numbers");
        return counts != null && counts.getMin() == counts.getMax() && counts.getMax() <= MOST_COLUMNS;
    }

    private String column(Line line, int index) {
        if (hasColumns(line)) {
            return line.kind + index;
        }
        int start = line.numbers.get(index).start();
        // In a list of "x,y" the first and the second of a pair differ; in a plain list nothing does.
        return line.kind + (start > 0 && line.spaced && line.text.charAt(start - 1) == ',' ? "," : "");
    }

    private static boolean isFixed(LongSummaryStatistics seen) {
        return seen.getCount() > 1 && seen.getMin() == seen.getMax();
    }

    private static void note(Map<String, LongSummaryStatistics> seen, String key, long value) {
        seen.computeIfAbsent(key, k -> new LongSummaryStatistics()).accept(value);
    }

    /** The symbols without repeats, so that a list looks the same however long it is. */
    private static List<String> outlineOf(Line line) {
        List<String> outline = new ArrayList<>();
        for (String symbol : line.symbols) {
            outline.add(symbol.isBlank() ? " " : symbol);
            int end = outline.size();
            if (end > LONGEST_OUTLINE + LONGEST_ITEM) {
                break;
            }
            for (int length = 1; length <= Math.min(LONGEST_ITEM, end / 2); length++) {
                if (outline.subList(end - length, end).equals(outline.subList(end - 2 * length, end - length))) {
                    outline.subList(end - length, end).clear();
                    break;
                }
            }
        }
        return outline;
    }

    /** Each three symbols in a row. Where there is no blank and no number, any order of the symbols will do. */
    private static List<String> phrasesOf(Line line) {
        return line.kind.equals("run") ? line.symbols : phrasesOf("\n", line.symbols, "\n");
    }

    private static List<String> phrasesOf(String before, List<String> symbols, String after) {
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < symbols.size(); i++) {
            phrases.add((i == 0 ? before : symbols.get(i - 1))
                    + symbols.get(i)
                    + (i + 1 == symbols.size() ? after : symbols.get(i + 1)));
        }
        return phrases;
    }

    private Line read(String text) {
        List<String> symbols = new ArrayList<>();
        List<Token> numbers = new ArrayList<>();
        List<Token> words = new ArrayList<>();
        String firstKeyword = "";
        for (Token token : Token.allIn(text)) {
            boolean keyword = keywords.contains(token.text());
            firstKeyword = keyword && firstKeyword.isEmpty() ? token.text() : firstKeyword;
            if (token.type() == Token.Type.NUMBER) {
                numbers.add(token);
            } else if (token.type() == Token.Type.WORD && !keyword) {
                words.add(token);
            }
            symbols.add(
                    switch (token.type()) {
                        case NUMBER -> "0";
                        case WORD -> keyword ? token.text() : "_";
                        case BLANKS -> token.text().length() <= LONGEST_EXACT_GAP ? token.text() : " ";
                        case MARK -> token.text();
                    });
        }
        boolean run = numbers.isEmpty()
                && !text.contains(" ")
                && !text.contains(",")
                && (symbols.size() == 1 || words.isEmpty() || symbols.size() > 20);
        return new Line(
                text,
                text.contains(" "),
                run ? "run" : (symbols.isEmpty() ? "" : symbols.get(0)) + firstKeyword,
                symbols,
                numbers,
                words);
    }
}
