package aoc.why.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Cuts that take a thing from every line that mentions it, so that a table of all pairs stays whole. */
final class MentionCuts {
    private static final int MOST_VALUES = 600;
    private static final int MOST_FOR_PAIRS = 24;
    private static final int LONGEST_KEY = 5;

    private MentionCuts() {}

    /** Names and numbers that several lines share. A list loses the item, and any other line goes. */
    static List<Supplier<String>> values(String text, int parts) {
        List<String> lines = Text.lines(text);
        Map<String, Integer> counts = new LinkedHashMap<>();
        lines.forEach(line -> valuesIn(line).forEach(value -> counts.merge(value, 1, Integer::sum)));
        int distinct = counts.size();
        counts.values().removeIf(count -> count < 2 || count == lines.size());
        List<String> shared = List.copyOf(counts.keySet());
        List<Supplier<String>> cuts = new ArrayList<>();
        if (shared.size() > MOST_VALUES || shared.size() * 5 < distinct || parts >= 4 * shared.size()) {
            return cuts;
        }
        for (Set<String> gone : groupsOf(shared, parts)) {
            cuts.add(() -> Text.join(
                    lines.stream().flatMap(line -> without(line, gone).stream()).toList()));
        }
        return cuts;
    }

    /** A letter becomes another, and the rules for it go: the lines that start with a short key that has it. */
    static List<Supplier<String>> letters(String text, int parts) {
        List<String> lines = Text.lines(text);
        List<String> keys = lines.stream().map(MentionCuts::keyOf).toList();
        int[] letters = String.join("", keys).chars().distinct().toArray();
        List<Supplier<String>> cuts = new ArrayList<>();
        long rules = keys.stream().filter(key -> key.length() > 1).distinct().count();
        if (letters.length < 2 || rules * 2 < letters.length * letters.length || parts < letters.length / 2) {
            return cuts;
        }
        for (int gone : letters) {
            for (int heir :
                    Arrays.stream(letters).filter(c -> c != gone).limit(2).toArray()) {
                cuts.add(() -> Text.join(lines.stream()
                        .filter(line -> keyOf(line).indexOf(gone) < 0)
                        .map(line -> line.replace((char) gone, (char) heir))
                        .toList()));
            }
        }
        return cuts;
    }

    /** Runs of the values; of a few, also each two, since a list may have to stay odd. */
    private static List<Set<String>> groupsOf(List<String> values, int parts) {
        List<Set<String>> groups = new ArrayList<>();
        for (Span span : Span.pieces(values.size(), Math.min(parts, values.size()))) {
            groups.add(Set.copyOf(values.subList(span.from(), span.to())));
        }
        if (values.size() <= MOST_FOR_PAIRS && parts >= values.size()) {
            for (int i = 0; i < values.size(); i++) {
                for (int j = 0; j < i; j++) {
                    groups.add(Set.of(values.get(i), values.get(j)));
                }
            }
        }
        return groups;
    }

    private static String keyOf(String line) {
        int blank = line.indexOf(' ');
        return blank < 0 || blank > LONGEST_KEY ? "" : line.substring(0, blank);
    }

    private static Optional<String> without(String line, Set<String> gone) {
        if (valuesIn(line).stream().noneMatch(gone::contains)) {
            return Optional.of(line);
        }
        String separator = line.contains(", ") ? ", " : line.contains(",") ? "," : " ";
        List<String> items = List.of(line.split(separator));
        boolean list = items.size() > 2
                && (!separator.equals(" ")
                        || items.stream().map(String::length).distinct().count() <= 2);
        return Optional.of(items.stream()
                        .filter(item -> valuesIn(item).stream().noneMatch(gone::contains))
                        .collect(Collectors.joining(separator)))
                .filter(rest -> list && !rest.isEmpty());
    }

    private static List<String> valuesIn(String line) {
        return Token.valuesIn(line).stream().map(Token::text).distinct().toList();
    }
}
