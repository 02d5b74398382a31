package aoc.site.page;

import static java.util.stream.Collectors.joining;

import aoc.site.page.Passage.Kind;
import aoc.site.page.Passage.Run;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A puzzle's description as text. It ends in a line feed, which is its only control character apart from the colours
 * asked for. A part that is not open gives the empty string.
 */
public final class PuzzleText {
    private static final String SITE = "https://adventofcode.com/";
    private static final Pattern TITLE = Pattern.compile("Day (\\d+) - Advent of Code (\\d{4})");

    private PuzzleText() {}

    /** Every part that is open, as Markdown. */
    public static String markdown(PuzzlePage page) {
        return markdown(page, List.of(Part.values()));
    }

    public static String markdown(PuzzlePage page, Part only) {
        return markdown(page, List.of(only));
    }

    /**
     * Every part that is open, with prose wrapped to the width. Blocks are never wrapped or indented.
     * With no painter, backticks and stars mark code and emphasis.
     */
    public static String forTerminal(PuzzlePage page, int columns, Optional<Painter> painter) {
        return layOut(passages(page, List.of(Part.values())), new TerminalText(columns, painter)::of);
    }

    public static String forTerminal(PuzzlePage page, int columns, Optional<Painter> painter, Part only) {
        return layOut(passages(page, List.of(only)), new TerminalText(columns, painter)::of);
    }

    private static String markdown(PuzzlePage page, List<Part> parts) {
        // A link to another day is often only that day's number.
        Matcher title = TITLE.matcher(page.articles().get(0).ownerDocument().title());
        String address = title.find() ? SITE + title.group(2) + "/day/" + title.group(1) : SITE;
        return layOut(passages(page, parts), new MarkdownText(address)::of);
    }

    private static List<Passage> passages(PuzzlePage page, List<Part> parts) {
        List<List<Passage>> open = Passages.of(page);
        List<Passage> passages = new ArrayList<>();
        for (Part part : parts) {
            if (part.number() <= open.size()) {
                passages.addAll(open.get(part.ordinal()));
                page.won().of(part).map(PuzzleText::answerWas).ifPresent(passages::add);
            }
        }
        return passages;
    }

    private static Passage answerWas(String answer) {
        Run words = new Run("Your puzzle answer was ", false, false, "");
        return new Passage(Kind.PROSE, 0, "", List.of(words, new Run(answer, true, false, ""), words.with(".")));
    }

    /** The writer gets each passage with what goes before its first line: an indent and any bullet. */
    private static String layOut(List<Passage> passages, BiFunction<Passage, String, String> writer) {
        StringBuilder text = new StringBuilder();
        List<Integer> markerWidths = new ArrayList<>();
        boolean afterItem = false;
        for (Passage passage : passages) {
            String bullet = passage.marker().isEmpty() ? "" : passage.marker() + " ";
            int outer = Math.min(markerWidths.size(), passage.depth() - (bullet.isEmpty() ? 0 : 1));
            markerWidths.subList(outer, markerWidths.size()).clear();
            String indent = markerWidths.stream().map(" "::repeat).collect(joining());
            if (!bullet.isEmpty()) {
                markerWidths.add(bullet.length());
            }
            boolean item = !bullet.isEmpty() && !passage.isBlock();
            text.append(text.isEmpty() || item && afterItem ? "" : "\n");
            text.append(writer.apply(passage, indent + bullet).replace('\t', ' '));
            afterItem = item;
        }
        return text.toString();
    }
}
