package aoc.why.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Splits an input into lines or blocks, and joins them again. */
final class Text {
    private Text() {}

    static List<String> lines(String text) {
        return text.lines().collect(Collectors.toCollection(ArrayList::new));
    }

    static String join(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }

    /** The runs of lines between empty lines. There is at least one, and a stray empty line makes an empty one. */
    static List<List<String>> blocks(String text) {
        List<List<String>> blocks = new ArrayList<>();
        blocks.add(new ArrayList<>());
        for (String line : lines(text)) {
            if (line.isEmpty()) {
                blocks.add(new ArrayList<>());
            } else {
                blocks.get(blocks.size() - 1).add(line);
            }
        }
        return blocks;
    }

    static String joinBlocks(List<List<String>> blocks) {
        return blocks.stream().map(Text::join).collect(Collectors.joining("\n"));
    }

    static String withBlock(List<List<String>> blocks, int index, List<String> block) {
        return joinBlocks(with(blocks, index, block));
    }

    static String withLine(List<String> lines, int index, String line) {
        return join(with(lines, index, line));
    }

    static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }

    private static <T> List<T> with(List<T> items, int index, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.set(index, item);
        return copy;
    }
}
