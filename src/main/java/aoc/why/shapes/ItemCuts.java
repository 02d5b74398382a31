package aoc.why.shapes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Cuts within lines: items of lists, brackets and characters. */
final class ItemCuts {
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    /** Shorter words, among others, are likely to be names or keywords, which must stay whole. */
    private static final int LONG_WORD = 9;

    private ItemCuts() {}

    /** Applies a shape of one line to each line in turn. It starts later the smaller a share of the text that line is. */
    static Shape inEachLine(Shape shape) {
        return (text, parts) -> {
            List<String> lines = Text.lines(text);
            List<Supplier<String>> cuts = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                int index = i;
                int share = (int) Math.min(parts, 4L * parts * (lines.get(i).length() + 1) / text.length());
                if (share < 2) {
                    continue;
                }
                for (Supplier<String> cut : shape.cuts(lines.get(i), share)) {
                    cuts.add(() -> Text.withLine(lines, index, cut.get()));
                }
            }
            return cuts;
        };
    }

    /** What stands between commas, where that is more than one number or word. */
    static List<Supplier<String>> entries(String line, int parts) {
        String separator = line.contains(", ") ? ", " : ",";
        List<String> entries = List.of(line.split(separator));
        List<Supplier<String>> cuts = new ArrayList<>();
        if (entries.size() > 1 && entries.size() < Token.valuesIn(line).size()) {
            for (Span span : Span.pieces(entries.size(), parts)) {
                cuts.add(() -> String.join(separator, span.cutFrom(entries)));
            }
        }
        return cuts;
    }

    /** Numbers and words, with what follows them or with what comes before them. */
    static List<Supplier<String>> items(String line, int parts) {
        List<Token> items = Token.valuesIn(line);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (Span span : Span.pieces(items.size(), parts)) {
            if (span.to() < items.size()) {
                cuts.add(() -> withWhatFollows(items, span).cutFrom(line));
            }
            if (span.from() > 0) {
                cuts.add(() -> withWhatLeads(items, span).cutFrom(line));
            }
        }
        return cuts;
    }

    /** The same items of every line of a table. */
    static List<Supplier<String>> columns(String text, int parts) {
        List<String> lines = Text.lines(text);
        List<List<Token>> rows = lines.stream().map(Token::valuesIn).toList();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Supplier<String>> cuts = new ArrayList<>();
        if (rows.stream().filter(row -> row.size() == width).count() < Math.max(2, rows.size() / 2)) {
            return cuts;
        }
        for (Span span : Span.pieces(width, parts)) {
            if (span.length() < width) {
                cuts.add(() -> Text.join(IntStream.range(0, lines.size())
                        .mapToObj(i -> rows.get(i).size() < width
                                ? lines.get(i)
                                : (span.from() > 0
                                                ? withWhatLeads(rows.get(i), span)
                                                : withWhatFollows(rows.get(i), span))
                                        .cutFrom(lines.get(i)))
                        .toList()));
            }
        }
        return cuts;
    }

    /** A bracketed group stands for the line, or goes, or loses its brackets or its content, or becomes a value in it. */
    static List<Supplier<String>> brackets(String line, int parts) {
        List<Supplier<String>> cuts = new ArrayList<>();
        for (Span group : groups(line)) {
            if ((long) group.length() * parts < line.length()) {
                continue;
            }
            String inside = line.substring(group.from() + 1, group.to() - 1);
            cuts.add(() -> line.substring(group.from(), group.to()));
            cuts.add(() ->
                    new Span(group.from(), group.to() + (line.startsWith(",", group.to()) ? 1 : 0)).cutFrom(line));
            if (line.startsWith(",", group.from() - 1)) {
                cuts.add(() -> new Span(group.from() - 1, group.to()).cutFrom(line));
            }
            cuts.add(() -> new Span(group.from() + 1, group.to() - 1).cutFrom(line));
            cuts.add(() -> group.replaceIn(
                    line,
                    Token.valuesIn(inside).stream().map(Token::text).findFirst().orElse("")));
            cuts.add(() -> group.replaceIn(line, inside));
        }
        return cuts;
    }

    /** Runs of characters. A line of one word may be two halves, so it also loses the same from both. */
    static List<Supplier<String>> characters(String line, int parts) {
        List<Supplier<String>> cuts = new ArrayList<>();
        boolean prose = Token.allIn(line, Token.Type.BLANKS).size() * LONG_WORD > line.length() / 2;
        for (Span span : Span.pieces(line.length(), parts)) {
            if (!prose || isInLongWord(line, span)) {
                cuts.add(() -> span.cutFrom(line));
            }
        }
        int half = line.length() / 2;
        if (line.length() % 2 == 0 && line.chars().allMatch(Character::isLetter)) {
            for (Span span : Span.pieces(half, parts)) {
                cuts.add(() -> span.cutFrom(line.substring(0, half)) + span.cutFrom(line.substring(half)));
            }
        }
        return cuts;
    }

    /** Whether each kind of bracket is closed as often as it is opened, and never first. */
    static boolean isBalanced(String line) {
        int[] open = new int[OPENERS.length()];
        for (int at = 0; at < line.length(); at++) {
            int opener = OPENERS.indexOf(line.charAt(at));
            int closer = CLOSERS.indexOf(line.charAt(at));
            if (opener >= 0) {
                open[opener]++;
            } else if (closer >= 0 && --open[closer] < 0) {
                return false;
            }
        }
        return Arrays.stream(open).allMatch(count -> count == 0);
    }

    private static boolean isInLongWord(String line, Span span) {
        int blank = line.indexOf(' ', span.from());
        int end = blank < 0 ? line.length() : blank;
        return span.to() <= end && end - line.lastIndexOf(' ', span.from()) > LONG_WORD;
    }

    private static List<Span> groups(String line) {
        List<Span> groups = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < line.length(); at++) {
            int closer = CLOSERS.indexOf(line.charAt(at));
            if (OPENERS.indexOf(line.charAt(at)) >= 0) {
                open.push(at);
            } else if (closer >= 0 && !open.isEmpty() && line.charAt(open.peek()) == OPENERS.charAt(closer)) {
                groups.add(new Span(open.pop(), at + 1));
            }
        }
        groups.sort(Comparator.comparingInt(Span::length).reversed());
        return groups;
    }

    private static Span withWhatFollows(List<Token> items, Span span) {
        return new Span(items.get(span.from()).start(), items.get(span.to()).start());
    }

    private static Span withWhatLeads(List<Token> items, Span span) {
        return new Span(
                items.get(span.from() - 1).end(), items.get(span.to() - 1).end());
    }
}
