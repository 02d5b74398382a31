package aoc.why.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Cuts that take whole lines away. */
final class LineCuts {
    private static final int MOST_FOR_PAIRS = 24;
    /** Beginnings are tried once, when halves and quarters have not helped. */
    private static final int PARTS_FOR_BEGINNINGS = 8;

    private LineCuts() {}

    static List<Supplier<String>> blocks(String text, int parts) {
        List<List<String>> blocks = Text.blocks(text);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (Span span : Span.pieces(blocks.size(), parts)) {
            cuts.add(() -> Text.joinBlocks(span.cutFrom(blocks)));
        }
        return cuts;
    }

    /** Runs of lines in one block, whose heading may stay. */
    static List<Supplier<String>> lines(String text, int parts) {
        List<List<String>> blocks = Text.blocks(text);
        int total = Math.max(1, Text.lines(text).size());
        List<Supplier<String>> cuts = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            int index = b;
            List<String> block = blocks.get(b);
            int share = blocks.size() <= 3 ? parts : (int) ((long) parts * block.size() / total);
            for (Span span : share < 2 ? List.<Span>of() : Span.pieces(block.size(), share)) {
                cuts.add(() -> Text.withBlock(blocks, index, span.cutFrom(block)));
                if (span.from() == 0 && span.length() > 1) {
                    cuts.add(() -> Text.withBlock(blocks, index, new Span(1, span.to()).cutFrom(block)));
                }
            }
        }
        return cuts;
    }

    /** Only the first lines of a long last block, the fewest first: in a list of steps, each needs all before it. */
    static List<Supplier<String>> beginnings(String text, int parts) {
        List<List<String>> blocks = Text.blocks(text);
        int last = blocks.size() - 1;
        List<String> block = blocks.get(last);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (int count = 1; parts == PARTS_FOR_BEGINNINGS && count * 2 < block.size(); count += 1 + count / 8) {
            List<String> beginning = block.subList(0, count);
            cuts.add(() -> Text.withBlock(blocks, last, beginning));
        }
        return cuts;
    }

    /** A line with the more indented ones below it. */
    static List<Supplier<String>> indented(String text, int parts) {
        List<String> lines = Text.lines(text);
        List<Supplier<String>> cuts = new ArrayList<>();
        for (int from = 0; from < lines.size(); from++) {
            int to = from + 1;
            while (to < lines.size() && Text.indent(lines.get(to)) > Text.indent(lines.get(from))) {
                to++;
            }
            Span span = new Span(from, to);
            if (span.length() > 1 && (long) span.length() * parts >= lines.size()) {
                cuts.add(() -> Text.join(span.cutFrom(lines)));
            }
        }
        return cuts;
    }

    /** Two lines that can only go together, however far apart. */
    static List<Supplier<String>> pairs(String text, int parts) {
        List<String> lines = Text.lines(text);
        List<Supplier<String>> cuts = new ArrayList<>();
        if (lines.size() <= MOST_FOR_PAIRS && parts >= 4 * lines.size()) {
            for (int i = 0; i < lines.size(); i++) {
                for (int j = i + 2; j < lines.size(); j++) {
                    Span first = new Span(i, i + 1);
                    Span second = new Span(j, j + 1);
                    cuts.add(() -> Text.join(first.cutFrom(second.cutFrom(lines))));
                }
            }
        }
        return cuts;
    }
}
