package aoc.site.page;

import aoc.site.page.Passage.Kind;
import aoc.site.page.Passage.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes passages for a terminal. No colour runs past the end of a line, so a pager may start anywhere. */
record TerminalText(int columns, Optional<Painter> painter) {
    private static final Pattern LINE = Pattern.compile("[^\\n]+");

    String of(Passage passage, String lead) {
        if (passage.isBlock()) {
            StringBuilder block = new StringBuilder();
            passage.runs().forEach(run -> block.append(paint(run.text(), true, run.emphasis())));
            return block + (passage.text().endsWith("\n") ? "" : "\n");
        }
        List<Run> runs =
                painter.isPresent() ? passage.runs() : List.of(new Run(marked(passage.runs()), false, false, ""));
        String text = Run.join(runs);
        // In a narrow terminal the indent gives way to the text.
        String first = lead.substring(Math.max(0, lead.length() - Math.max(0, columns) / 2));
        StringBuilder out = new StringBuilder();
        int run = 0;
        int runStart = 0;
        for (Line line : wrap(text.replace('\t', ' '), Math.max(1, columns - first.length()))) {
            out.append(out.isEmpty() ? first : " ".repeat(first.length()));
            for (int at = line.from(); at < line.to(); ) {
                while (runStart + runs.get(run).text().length() <= at) {
                    runStart += runs.get(run++).text().length();
                }
                Run style = runs.get(run);
                int end = Math.min(line.to(), runStart + style.text().length());
                out.append(paint(
                        text.substring(at, end), style.code(), style.emphasis() || passage.kind() == Kind.HEADING));
                at = end;
            }
            out.append('\n');
        }
        return out.toString();
    }

    private record Line(int from, int to) {}

    /** Breaks at spaces, and inside a word only if it is wider than a line. */
    private static List<Line> wrap(String text, int width) {
        List<Line> lines = new ArrayList<>();
        int from = 0;
        while (from < text.length()) {
            int to = from;
            int space = -1;
            for (int used = 0; to < text.length() && text.charAt(to) != '\n'; to = text.offsetByCodePoints(to, 1)) {
                space = text.charAt(to) == ' ' ? to : space;
                used += width(text.codePointAt(to));
                if (used > width && to > from) {
                    to = space > from ? space : to;
                    break;
                }
            }
            int end = to;
            while (end > from && text.charAt(end - 1) == ' ') {
                end--;
            }
            lines.add(new Line(from, end));
            from = to;
            while (from < text.length() && text.charAt(from) == ' ') {
                from++;
            }
            from += text.startsWith("\n", from) ? 1 : 0;
        }
        return lines;
    }

    /** Errs on the wide side: East Asian scripts and pictographs, which take two columns, start at U+2E80. */
    private static int width(int codePoint) {
        return codePoint >= 0x2E80 ? 2 : 1;
    }

    private String paint(String text, boolean code, boolean bold) {
        if (painter.isEmpty() || !code && !bold) {
            return text;
        }
        return LINE.matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(painter.get().paint(line.group(), code, bold)));
    }

    /** Stars go round code that is all stressed, and inside code of which only some is. */
    private static String marked(List<Run> runs) {
        List<Run> quoted = new ArrayList<>();
        for (List<Run> group : Run.groups(runs, Run::code)) {
            if (group.get(0).code()) {
                boolean all = group.stream().allMatch(Run::emphasis);
                quoted.add(new Run("`" + (all ? Run.join(group) : starred(group)) + "`", true, all, ""));
            } else {
                quoted.addAll(group);
            }
        }
        return starred(quoted);
    }

    private static String starred(List<Run> runs) {
        StringBuilder text = new StringBuilder();
        for (List<Run> group : Run.groups(runs, Run::emphasis)) {
            String star = group.get(0).emphasis() ? "*" : "";
            text.append(star).append(Run.join(group)).append(star);
        }
        return text.toString();
    }
}
