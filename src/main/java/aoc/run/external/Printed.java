package aoc.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Pattern;

/** What a program has printed. Of a flood, only the start and the end are kept. */
final class Printed {
    static final int KEPT_BYTES = 1 << 20;

    private static final int LAST_LINES = 12;
    private static final int LINE_WIDTH = 300;

    /** A run of more than four frames, with the first four as its group. */
    private static final Pattern LATER_FRAMES = Pattern.compile("((?:\\n\\tat .*+\\r?){4})(?:\\n\\tat .*+\\r?)++");

    private static final Pattern JDK_FRAME = Pattern.compile("\\n\\tat java\\.base/.*+\\r?");

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private ByteArrayOutputStream older = new ByteArrayOutputStream();
    private ByteArrayOutputStream newer = new ByteArrayOutputStream();
    private boolean cut;

    synchronized void add(byte[] bytes, int length) {
        (start.size() < KEPT_BYTES ? start : newer).write(bytes, 0, length);
        if (newer.size() >= KEPT_BYTES) {
            cut |= older.size() > 0;
            ByteArrayOutputStream emptied = older;
            emptied.reset();
            older = newer;
            newer = emptied;
        }
    }

    synchronized boolean isCut() {
        return cut;
    }

    /** A line that was cut is marked there, so that what is left of it does not pass for an answer. */
    synchronized String text() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(start.toByteArray());
        all.writeBytes((cut ? " [...] " : "").getBytes(UTF_8));
        all.writeBytes(older.toByteArray());
        all.writeBytes(newer.toByteArray());
        return all.toString(UTF_8);
    }

    List<String> lastLines() {
        // A Java trace ends in its frames, which must not push out the line that says what went wrong.
        String text = LATER_FRAMES
                .matcher(JDK_FRAME.matcher(text().stripTrailing()).replaceAll(""))
                .replaceAll("$1\n\t...");
        int from = text.length();
        for (int lines = 0; lines < LAST_LINES && from >= 0; lines++) {
            from = text.lastIndexOf('\n', from - 1);
        }
        return text.substring(from + 1)
                .lines()
                .limit(LAST_LINES)
                .map(line -> line.length() > LINE_WIDTH ? "..." + line.substring(line.length() - LINE_WIDTH) : line)
                .toList();
    }
}
