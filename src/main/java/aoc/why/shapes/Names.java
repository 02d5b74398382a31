package aoc.why.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lines that each define a name, and use the names of other lines.
 *
 * @param name finds all that could be a name, as its first group
 * @param position which of those a line defines; -1 is the last, and {@link #BY_ARROW} the last if the line has an arrow, else the first
 * @param known every name that the real input or a sample defines
 * @param vocabulary all in those that could be a name
 * @param words the same for each line
 */
record Names(Pattern name, int position, Set<String> known, Set<String> vocabulary, LineMemo<List<String>> words)
        implements Shape {
    private static final Pattern WORD = Pattern.compile("\\b([A-Za-z0-9]*[A-Za-z][A-Za-z0-9]*)");
    private static final Pattern TWO_WORDS = Pattern.compile("\\b(?=([a-z]+ [a-z]+))");
    private static final Pattern NUMBER = Pattern.compile("\\b(\\d+)");
    private static final int BY_ARROW = -2;
    private static final int CONSTANTS_TO_TRY = 3;

    /** {@code defined} is empty on a line that defines nothing. */
    private record Line(String text, String defined, List<String> uses) {}

    static Optional<Names> of(String real, List<String> samples) {
        Optional<Names> best = Optional.empty();
        for (Names guess : List.of(
                guess(WORD, 0),
                guess(WORD, 1),
                guess(WORD, -1),
                guess(WORD, BY_ARROW),
                guess(TWO_WORDS, 0),
                guess(NUMBER, 0))) {
            Set<String> known = guess.definedOnceIn(real);
            List<Line> lines = new Names(guess.name, guess.position, known, Set.of(), guess.words).read(real);
            long used = lines.stream()
                    .flatMap(line -> line.uses.stream())
                    .distinct()
                    .count();
            int firstBlock = Text.blocks(real).get(0).size();
            if (known.size() >= 5
                    && known.size() * 10 >= firstBlock * 9
                    && used * 10 >= known.size() * 7L
                    && (best.isEmpty() || known.size() * 4 > best.get().known.size() * 5)) {
                best = Optional.of(
                        new Names(guess.name, guess.position, known, new HashSet<>(guess.wordsOf(real)), guess.words));
            }
        }
        best.ifPresent(names -> samples.forEach(sample -> {
            names.known.addAll(names.definedOnceIn(sample));
            names.vocabulary.addAll(names.wordsOf(sample));
        }));
        return best;
    }

    Set<String> traits(String text) {
        List<Line> lines = read(text);
        List<String> defined =
                lines.stream().map(Line::defined).filter(n -> !n.isEmpty()).toList();
        List<String> uses = lines.stream().flatMap(line -> line.uses.stream()).toList();
        Set<String> used = new HashSet<>(uses);
        Set<String> links = new HashSet<>();
        lines.forEach(line -> line.uses.forEach(use -> links.add(line.defined + ">" + use)));
        Map<String, Boolean> traits = Map.of(
                "every used name is defined",
                new HashSet<>(defined).containsAll(used),
                "no name is made up",
                lines.stream()
                        .map(line -> wordsOf(line.text))
                        .allMatch(words -> words.size() < 2 || vocabulary.containsAll(words)),
                "no name is defined twice",
                new HashSet<>(defined).size() == defined.size(),
                "no name is used twice",
                used.size() == uses.size(),
                "one name at most is unused",
                defined.stream().filter(n -> !used.contains(n)).count() <= 1,
                "no line uses its own name",
                lines.stream().noneMatch(line -> line.uses.contains(line.defined)),
                "uses go both ways",
                lines.stream().allMatch(l -> l.uses.stream().allMatch(use -> links.contains(use + ">" + l.defined))));
        return traits.keySet().stream().filter(traits::get).collect(Collectors.toSet());
    }

    @Override
    public List<Supplier<String>> cuts(String text, int parts) {
        List<Line> lines = read(text);
        Map<String, Line> byName = byName(lines);
        List<Line> constants = lines.stream()
                .filter(line -> !line.defined.isEmpty() && line.uses.isEmpty())
                .sorted(Comparator.comparingInt(line -> line.text.length()))
                .limit(CONSTANTS_TO_TRY)
                .toList();
        List<Supplier<String>> cuts = new ArrayList<>();
        for (Span span : Span.pieces(lines.size(), parts)) {
            cuts.add(() -> contract(lines, span, false));
            cuts.add(() -> contract(lines, span, true));
        }
        for (Line line : nearestToTheTop(lines, byName, 2 * parts)) {
            cuts.add(() -> onlyBelow(line, lines, byName));
            Stream.concat(line.uses.stream().map(byName::get).filter(Objects::nonNull), constants.stream())
                    .filter(other -> other != line && !line.uses.isEmpty())
                    .forEach(other -> cuts.add(() -> redefine(lines, line, other)));
            line.uses.stream().distinct().forEach(use -> cuts.add(() -> bypass(lines, line, use)));
        }
        for (Span span : Span.pieces(lines.size(), parts)) {
            cuts.add(() -> removeWithUses(lines, span));
        }
        return cuts;
    }

    /** Breadth first from the names that nothing uses: a cut there takes the most with it. */
    private static List<Line> nearestToTheTop(List<Line> lines, Map<String, Line> byName, int most) {
        Set<String> used = usedIn(lines);
        List<Line> order = new ArrayList<>(lines.stream()
                .filter(line -> !line.defined.isEmpty() && !used.contains(line.defined))
                .toList());
        Set<Line> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            order.get(i).uses.stream()
                    .map(byName::get)
                    .filter(line -> line != null && seen.add(line))
                    .forEach(order::add);
        }
        lines.stream().filter(line -> !line.defined.isEmpty() && seen.add(line)).forEach(order::add);
        return order.stream().filter(line -> !line.uses.isEmpty()).limit(most).toList();
    }

    /** Of the definitions, only those stay that the line needs. */
    private static String onlyBelow(Line top, List<Line> lines, Map<String, Line> byName) {
        List<String> queue = new ArrayList<>(List.of(top.defined));
        Set<String> needed = new HashSet<>(queue);
        for (int i = 0; i < queue.size(); i++) {
            byName.get(queue.get(i)).uses.stream()
                    .filter(use -> byName.containsKey(use) && needed.add(use))
                    .forEach(queue::add);
        }
        return Text.join(lines.stream()
                .filter(line -> line.defined.isEmpty() || needed.contains(line.defined))
                .map(Line::text)
                .toList());
    }

    private String redefine(List<Line> lines, Line line, Line like) {
        Line changed = new Line(rename(like.text, like.defined, line.defined), line.defined, like.uses);
        return withoutOrphans(
                lines, lines.stream().map(l -> l == line ? changed : l).toList());
    }

    /** Whatever used the line uses one of its names instead; that name's own line gets the line's other names. */
    private String bypass(List<Line> lines, Line gone, String heir) {
        String other =
                gone.uses.stream().filter(use -> !use.equals(heir)).findFirst().orElse(heir);
        return withoutOrphans(
                lines,
                lines.stream()
                        .filter(line -> line != gone)
                        .map(line -> line.uses.contains(gone.defined)
                                ? readLine(rename(line.text, gone.defined, line.defined.equals(heir) ? other : heir))
                                : line)
                        .toList());
    }

    /**
     * Bypasses many lines at once: a use of one goes on to that line's first or last use, until it comes to a line that
     * stays.
     */
    private String contract(List<Line> lines, Span span, boolean last) {
        Set<String> used = usedIn(lines);
        Map<String, Line> gone = byName(lines.subList(span.from(), span.to()));
        gone.values().removeIf(line -> line.uses.isEmpty() || !used.contains(line.defined) || isLandmark(line.defined));
        List<Line> rest = new ArrayList<>();
        for (Line line : lines) {
            if (!gone.containsKey(line.defined)) {
                String text = line.text;
                for (String use : line.uses) {
                    text = gone.containsKey(use) ? rename(text, use, heirOf(use, gone, last, line.defined)) : text;
                }
                rest.add(text.equals(line.text) ? line : readLine(text));
            }
        }
        return withoutOrphans(lines, rest);
    }

    /** A way that never leaves the lines that are gone ends at {@code otherwise}. */
    private static String heirOf(String name, Map<String, Line> gone, boolean last, String otherwise) {
        String heir = name;
        for (Set<String> seen = new HashSet<>(); gone.containsKey(heir); ) {
            if (!seen.add(heir)) {
                return otherwise;
            }
            List<String> uses = gone.get(heir).uses;
            heir = uses.get(last ? uses.size() - 1 : 0);
        }
        return heir;
    }

    /** Starts and ends are often one letter repeated. */
    private static boolean isLandmark(String name) {
        return name.length() > 1 && name.chars().distinct().count() == 1;
    }

    private String removeWithUses(List<Line> lines, Span span) {
        Set<String> gone = byName(lines.subList(span.from(), span.to())).keySet();
        List<Line> rest = new ArrayList<>();
        for (Line line : span.cutFrom(lines)) {
            String text = line.text;
            for (String use : line.uses) {
                text = gone.contains(use) ? withoutItem(text, use) : text;
            }
            rest.add(text.equals(line.text) ? line : readLine(text));
        }
        return withoutOrphans(lines, rest);
    }

    private static String withoutItem(String line, String use) {
        String item = "(\\d+ )?\\b" + use + "\\b";
        for (String pattern : List.of(", ?" + item + "( [a-z]+(?=[,.]))?", item + "( [a-z]+)?, ?", "( ->)? " + item)) {
            String rest = line.replaceFirst(pattern, "");
            if (!rest.equals(line)) {
                return rest;
            }
        }
        return line;
    }

    /** Drops the definitions that were in use before a change and no longer are. */
    private static String withoutOrphans(List<Line> before, List<Line> after) {
        Set<String> wasUsed = usedIn(before);
        List<Line> rest = new ArrayList<>(after);
        boolean dropped = true;
        while (dropped) {
            Set<String> used = usedIn(rest);
            dropped = rest.removeIf(line -> wasUsed.contains(line.defined) && !used.contains(line.defined));
        }
        return Text.join(rest.stream().map(Line::text).toList());
    }

    private static String rename(String line, String from, String to) {
        return line.replaceAll("\\b" + from + "\\b", to);
    }

    private static Set<String> usedIn(List<Line> lines) {
        return lines.stream().flatMap(line -> line.uses.stream()).collect(Collectors.toSet());
    }

    private static Map<String, Line> byName(List<Line> lines) {
        return lines.stream().collect(Collectors.toMap(Line::defined, line -> line, (a, b) -> a));
    }

    private static Names guess(Pattern name, int position) {
        return new Names(name, position, Set.of(), Set.of(), new LineMemo<>());
    }

    private Set<String> definedOnceIn(String text) {
        Map<String, Integer> counts = new HashMap<>();
        text.lines().forEach(line -> counts.merge(takeDefined(line, wordsOf(line)), 1, Integer::sum));
        counts.entrySet().removeIf(entry -> entry.getKey().isEmpty() || entry.getValue() > 1);
        return new HashSet<>(counts.keySet());
    }

    private List<Line> read(String text) {
        return text.lines().map(this::readLine).toList();
    }

    private Line readLine(String line) {
        List<String> words = wordsOf(line);
        String defined = takeDefined(line, words);
        words.retainAll(known);
        return new Line(line, known.contains(defined) ? defined : "", words);
    }

    private List<String> wordsOf(String line) {
        return new ArrayList<>(words.get(
                line,
                text -> name.matcher(text)
                        .results()
                        .map(found -> found.group(1))
                        .toList()));
    }

    private String takeDefined(String line, List<String> words) {
        int index = position == -1 || (position == BY_ARROW && line.contains("->"))
                ? words.size() - 1
                : Math.max(0, position);
        return index >= 0 && index < words.size() ? words.remove(index) : "";
    }
}
