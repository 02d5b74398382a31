package aoc.run.external;

import aoc.kit.text.BlockLetters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the pictures of block letters in a program's output. */
final class AnswerPictures {
    private static final List<Integer> HEIGHTS = List.of(6, 10);
    private static final String LIT = "#@*XO\u2588\u2593\u25a0\u25ae\u2b1c";
    private static final String DARK = " ._\u00b7\u2591\u2b1b";
    private static final Pattern LIT_CELL = Pattern.compile("[" + LIT + "]");
    private static final Pattern ROW = Pattern.compile("[" + LIT + DARK + "]+");
    private static final Pattern ROW_AFTER_LABEL = Pattern.compile("(.*[:=]) ?([" + LIT + DARK + "]{16,})");

    private AnswerPictures() {}

    /** The lines with each picture as one entry: its letters, or its rows if it does not spell any. */
    static List<String> folded(List<String> lines) {
        List<String> folded = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (String line : lines) {
            if (isRow(line)) {
                rows.add(line);
                continue;
            }
            folded.addAll(entriesOf(rows));
            rows.clear();
            Matcher labelled = ROW_AFTER_LABEL.matcher(line);
            if (labelled.matches() && isRow(labelled.group(2))) {
                folded.add(labelled.group(1));
                rows.add(labelled.group(2));
            } else {
                folded.add(line);
            }
        }
        folded.addAll(entriesOf(rows));
        return folded;
    }

    /** Whether an entry is a picture that spells nothing, as a sample's may. */
    static boolean isUnread(String entry) {
        return entry.indexOf('\n') >= 0;
    }

    private static boolean isWide(String picture) {
        return !picture.replace("##", "").contains("#") || !picture.contains("##");
    }

    private static boolean isRow(String line) {
        return ROW.matcher(line).matches() && LIT_CELL.matcher(line).find();
    }

    private static List<String> entriesOf(List<String> rows) {
        List<String> plain = rows.stream()
                .map(row -> LIT_CELL.matcher(row).replaceAll("#").replaceAll("[^#]", "."))
                .toList();
        for (int height : HEIGHTS) {
            // A rule above or below the letters, or an earlier frame, is part of the same run of rows.
            for (int top = plain.size() - height; top >= Math.max(0, plain.size() - height - 2); top--) {
                Optional<String> letters = lettersOf(String.join("\n", plain.subList(top, top + height)));
                if (letters.isPresent()) {
                    return List.of(letters.get());
                }
            }
        }
        return rows.size() < HEIGHTS.get(0) ? rows : List.of(String.join("\n", plain));
    }

    /**
     * Some programs draw each cell twice, or with a space after it, to make it square. Others light a stray cell in the
     * gap after a letter, every fifth column, which a person reads past.
     */
    private static Optional<String> lettersOf(String picture) {
        return BlockLetters.read(picture)
                .or(() -> isWide(picture) ? BlockLetters.read(picture.replaceAll("(.).", "$1")) : Optional.empty())
                .or(() -> BlockLetters.read(picture.replaceAll("(.{4}).", "$1.")));
    }
}
