package aoc.why.shapes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A walk through a tree: a line announces a name, a later line enters it, and a fixed line leaves it again.
 *
 * @param announce how a line starts that announces the name which is its last word
 * @param enter how a line starts that enters it
 * @param leave the whole line that leaves
 */
record Nesting(String announce, String enter, String leave) implements Shape {
    private static final int GUESSES = 4;

    /** The lines from {@code entered} up to {@code end}, with the one that leaves, unless the input ends first. */
    private record Section(int announced, int entered, int end) {}

    static Optional<Nesting> of(String text) {
        List<String> lines = Text.lines(text);
        List<String> starts =
                commonest(lines.stream().filter(Nesting::endsInName).map(Nesting::startOf));
        for (String leave : commonest(lines.stream())) {
            for (String enter : starts) {
                for (String announce : starts) {
                    Nesting guess = new Nesting(announce, enter, leave);
                    if (!enter.equals(announce)
                            && guess.sections(lines)
                                    .filter(all -> all.size() > 2)
                                    .isPresent()) {
                        return Optional.of(guess);
                    }
                }
            }
        }
        return Optional.empty();
    }

    boolean holdsIn(String text) {
        return sections(Text.lines(text)).isPresent();
    }

    /** A section goes, or its content moves up a level, with or without the line that heads that content. */
    @Override
    public List<Supplier<String>> cuts(String text, int parts) {
        List<String> lines = Text.lines(text);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (Section section : sections(lines).orElse(List.of())) {
            if ((long) (section.end - section.entered) * parts * 2 < lines.size()) {
                continue;
            }
            Span announcement = new Span(section.announced, section.announced + 1);
            cuts.add(() -> Text.join(announcement.cutFrom(new Span(section.entered, section.end).cutFrom(lines))));
            cuts.add(() -> Text.join(unwrap(lines, section)));
        }
        return cuts;
    }

    /** The section's own list takes the place of its announcement, and its sections that of the section. */
    private List<String> unwrap(List<String> lines, Section section) {
        int end = lines.get(section.end - 1).equals(leave) ? section.end - 1 : section.end;
        int from = Math.min(section.entered + 2, end);
        int to = from;
        while (to < end && !enters(lines.get(to))) {
            to++;
        }
        List<String> result = new ArrayList<>(lines.subList(0, section.announced));
        result.addAll(lines.subList(from, to));
        result.addAll(lines.subList(section.announced + 1, section.entered));
        result.addAll(lines.subList(to, end));
        result.addAll(lines.subList(section.end, lines.size()));
        return result;
    }

    /** Largest first; empty unless each name is announced once and then entered once, at the same level. */
    private Optional<List<Section>> sections(List<String> lines) {
        List<Section> sections = new ArrayList<>();
        Deque<Section> open = new ArrayDeque<>();
        Deque<Map<String, Integer>> waiting = new ArrayDeque<>(List.of(new HashMap<>()));
        Deque<Set<String>> taken = new ArrayDeque<>(List.of(new HashSet<>()));
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String name = line.substring(startOf(line).length());
            if (line.equals(leave)) {
                if (open.isEmpty() || !waiting.pop().isEmpty()) {
                    return Optional.empty();
                }
                taken.pop();
                sections.add(new Section(open.peek().announced, open.pop().entered, i + 1));
            } else if (enters(line)) {
                Integer announced = waiting.peek().remove(name);
                if (announced == null) {
                    return Optional.empty();
                }
                open.push(new Section(announced, i, lines.size()));
                waiting.push(new HashMap<>());
                taken.push(new HashSet<>());
            } else if (startOf(line).equals(announce)) {
                waiting.peek().put(name, i);
                if (!taken.peek().add(name)) {
                    return Optional.empty();
                }
            }
        }
        sections.addAll(open);
        sections.sort(Comparator.comparingInt(section -> section.entered - section.end));
        return Optional.of(sections).filter(all -> waiting.stream().allMatch(Map::isEmpty));
    }

    private boolean enters(String line) {
        return endsInName(line) && startOf(line).equals(enter);
    }

    private static boolean endsInName(String line) {
        return line.contains(" ") && Character.isLetter(line.charAt(line.length() - 1));
    }

    private static String startOf(String line) {
        return line.substring(0, line.lastIndexOf(' ') + 1);
    }

    private static List<String> commonest(Stream<String> texts) {
        return texts
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() > 1)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(GUESSES)
                .map(Map.Entry::getKey)
                .toList();
    }
}
