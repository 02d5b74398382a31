package aoc.site.page;

import aoc.site.page.Passage.Run;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Writes passages as CommonMark. Links are resolved against the page's address. */
record MarkdownText(String address) {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>#|~$]|&(?=#?\\w+;)");
    private static final Pattern LIKE_A_MARKER = Pattern.compile("(?m)^( *\\d+(?=[.)](?: |$))| *(?=[-+=]))");
    private static final Pattern BACKTICKS = Pattern.compile("`+");
    private static final Pattern UNSAFE_IN_LINK = Pattern.compile("[ ()<>\\\\]");

    String of(Passage passage, String lead) {
        String text = switch (passage.kind()) {
            case HEADING -> "## " + inline(passage.runs()).replace('\n', ' ').replaceAll("^--- | ---$", "");
            case BLOCK -> fenced(passage.text());
            case PROSE ->
                LIKE_A_MARKER
                        .matcher(inline(passage.runs()).strip())
                        .replaceAll("$1\\\\")
                        .replace("\n", "\\\n");
        };
        return lead + text.replace("\n", "\n" + " ".repeat(lead.length())) + "\n";
    }

    private static String fenced(String text) {
        String fence = "`".repeat(Math.max(3, longestBackticks(text) + 1));
        return fence + "\n" + text + (text.endsWith("\n") ? "" : "\n") + fence;
    }

    private String inline(List<Run> runs) {
        StringBuilder text = new StringBuilder();
        for (List<Run> linked : Run.groups(runs, Run::link)) {
            String target = target(linked.get(0).link());
            if (!target.isEmpty() && !text.isEmpty() && text.charAt(text.length() - 1) == '!') {
                // It would make the link an image.
                text.insert(text.length() - 1, '\\');
            }
            text.append(target.isEmpty() ? emphasised(linked) : "[" + emphasised(linked) + "](" + target + ")");
        }
        return text.toString();
    }

    /** Empty unless the link leads to a web page. */
    private String target(String link) {
        if (link.isEmpty()) {
            return "";
        }
        Element anchor = new Element("a").attr("href", link);
        anchor.setBaseUri(address);
        String url = anchor.absUrl("href");
        return url.startsWith("https://") || url.startsWith("http://")
                ? UNSAFE_IN_LINK
                        .matcher(url)
                        .replaceAll(c -> "%%%02X".formatted((int) c.group().charAt(0)))
                : "";
    }

    private static String emphasised(List<Run> runs) {
        List<List<Run>> groups = Run.groups(runs, Run::emphasis);
        List<String> texts = groups.stream().map(MarkdownText::unstressed).toList();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            String core = text.strip();
            if (!groups.get(i).get(0).emphasis() || core.isEmpty()) {
                out.append(text);
                continue;
            }
            int start = text.length() - text.stripLeading().length();
            String trailing = text.substring(start + core.length());
            out.append(text, 0, start);
            char before = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
            char after = trailing.isEmpty() && i + 1 < texts.size()
                    ? texts.get(i + 1).charAt(0)
                    : ' ';
            boolean stars = starWorks(before, core.charAt(0)) && starWorks(after, core.charAt(core.length() - 1));
            out.append(stars ? "*" + core + "*" : "<em>" + core + "</em>").append(trailing);
        }
        return out.toString();
    }

    /**
     * CommonMark does not take an asterisk for emphasis if it has a letter on its outer side and punctuation on its
     * inner side.
     */
    private static boolean starWorks(char outside, char inside) {
        return !Character.isLetterOrDigit(outside) || Character.isLetterOrDigit(inside);
    }

    private static String unstressed(List<Run> runs) {
        StringBuilder text = new StringBuilder();
        for (Run run : runs) {
            text.append(
                    run.code()
                            ? codeSpan(run.text())
                            : SPECIAL.matcher(run.text()).replaceAll("\\\\$0"));
        }
        return text.toString();
    }

    private static String codeSpan(String text) {
        String code = text.replace('\n', ' ');
        String ticks = "`".repeat(longestBackticks(code) + 1);
        // A Markdown reader strips one space from each end of a code span that has one at both ends.
        boolean padded = code.contains("`") || code.startsWith(" ") && code.endsWith(" ") && !code.isBlank();
        return code.isEmpty() ? "" : ticks + (padded ? " " + code + " " : code) + ticks;
    }

    private static int longestBackticks(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }
}
