package aoc.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import aoc.site.page.Passage.Kind;
import aoc.site.page.Passage.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Flattens an article into passages. Nothing recurses, so no nesting can overflow the stack. */
public final class Passages implements NodeVisitor {
    /** Deeper lists are shown at this depth, so that indents leave room for text. */
    private static final int DEEPEST = 8;

    private static final Pattern SPACES = Pattern.compile("[ \\t\\n]+");
    private static final Pattern OPENING =
            Pattern.compile("(?i)<(/?(?:pre|article|code|em|span|strong|br|b|i|s)(?=>|/>|\\s+[a-z-]+=|\\s+/?>)"
                    + "|a(?=\\s+[a-z]+=)|/a(?=>))?");

    private final List<Passage> passages = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Deque<Integer> itemsSeen = new ArrayDeque<>();
    private Run style = new Run("", false, false, "");
    private String marker = "";
    private String link = "";
    private boolean afterSpace = true;
    private int code;
    private int emphasis;
    private int blocks;
    private int headings;

    private Passages() {}

    /** The passages of each part that is open. */
    public static List<List<Passage>> of(PuzzlePage page) {
        String html = new String(page.bytes(), UTF_8);
        String mended = escapeBareBrackets(html);
        PuzzlePage read = mended.equals(html)
                ? page
                : PuzzlePage.of(mended.getBytes(UTF_8)).orElse(page);
        return read.articles().stream().limit(2).map(Passages::of).toList();
    }

    private static List<Passage> of(Element article) {
        Passages reader = new Passages();
        article.traverse(reader);
        reader.endPassage();
        return List.copyOf(reader.passages);
    }

    /** A parser would take the {@code <v>} of a map for a tag, and drop it. */
    private static String escapeBareBrackets(String html) {
        StringBuilder mended = new StringBuilder();
        Matcher opening = OPENING.matcher(html);
        boolean inBlock = false;
        while (opening.find()) {
            String tag = opening.group(1) == null ? "" : opening.group(1).toLowerCase(Locale.ROOT);
            inBlock = tag.equals("pre") || inBlock && !tag.equals("/pre") && !tag.equals("/article");
            if (inBlock && tag.isEmpty()) {
                opening.appendReplacement(mended, "&lt;");
            }
        }
        return opening.appendTail(mended).toString();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode words) {
            add(words.getWholeText());
        } else if (node instanceof Element element) {
            cross(element, 1);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            cross(element, -1);
        }
    }

    /** The step is 1 on the way into the element and -1 on the way out. */
    private void cross(Element element, int step) {
        switch (element.normalName()) {
            case "code" -> code += step;
            case "em", "strong", "b", "i" -> emphasis += step;
            case "a" -> link = step > 0 ? SiteText.line(element.attr("href")) : "";
            case "br" -> {
                if (step > 0) {
                    append("\n");
                }
            }
            case "pre" -> {
                if (blocks == 0 || blocks + step == 0) {
                    endPassage();
                }
                blocks += step;
            }
            default -> {
                if (blocks == 0 && element.isBlock()) {
                    endPassage();
                    crossStructure(element, step);
                }
            }
        }
    }

    private void crossStructure(Element element, int step) {
        switch (element.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> headings += step;
            case "ul", "ol" -> {
                if (step > 0) {
                    itemsSeen.push(0);
                } else {
                    itemsSeen.pop();
                }
            }
            case "li" -> {
                marker = "";
                if (step > 0 && !itemsSeen.isEmpty()) {
                    itemsSeen.push(itemsSeen.pop() + 1);
                    marker = element.parent().nameIs("ol") ? itemsSeen.peek() + "." : "-";
                }
            }
            default -> {}
        }
    }

    private void add(String raw) {
        String safe = Arrays.stream(raw.split("\t", -1)).map(SiteText::block).collect(joining("\t"));
        if (blocks > 0) {
            append(safe);
        } else if (code > 0) {
            append(safe.replace('\n', ' '));
        } else {
            String spaced = SPACES.matcher(safe).replaceAll(" ");
            append(afterSpace ? spaced.stripLeading() : spaced);
        }
    }

    private void append(String more) {
        if (more.isEmpty()) {
            return;
        }
        Run next = new Run("", code > 0, emphasis > 0, link);
        if (!next.equals(style)) {
            endRun();
            style = next;
        }
        text.append(more);
        afterSpace = more.endsWith(" ") || more.endsWith("\n");
    }

    private void endRun() {
        if (!text.isEmpty()) {
            runs.add(style.with(text.toString()));
            text.setLength(0);
        }
    }

    private void endPassage() {
        endRun();
        while (blocks == 0 && !runs.isEmpty()) {
            Run last = runs.remove(runs.size() - 1);
            if (!last.text().isBlank()) {
                runs.add(last.code() ? last : last.with(last.text().stripTrailing()));
                break;
            }
        }
        if (blocks > 0 || !runs.isEmpty()) {
            Kind kind = blocks > 0 ? Kind.BLOCK : headings > 0 ? Kind.HEADING : Kind.PROSE;
            passages.add(new Passage(kind, Math.min(itemsSeen.size(), DEEPEST), marker, List.copyOf(runs)));
            marker = "";
        }
        runs.clear();
        afterSpace = true;
    }
}
