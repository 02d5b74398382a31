package aoc.site.examples;

import aoc.site.page.Passage;
import aoc.site.page.Passage.Run;
import aoc.site.page.SiteText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A sentence of a puzzle, as the example finder sees it.
 *
 * @param words its text in lower case, with a backtick in place of each piece of code
 * @param values its pieces of code and its highlighted numbers, in order
 */
record Sentence(String words, List<Value> values) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final Pattern BREAK = Pattern.compile("(?<=[.!?]\\)?)(?= )");

    /** An aside is in parentheses. Of a sum such as {@code 2 + 3 = 5}, the highlighted result is the value. */
    record Value(String text, boolean code, boolean highlighted, boolean aside) {
        boolean isNumber() {
            return NUMBER.matcher(text).matches();
        }
    }

    boolean says(Pattern wording) {
        return wording.matcher(words).find();
    }

    static List<Sentence> of(Passage passage) {
        Splitter splitter = new Splitter();
        for (List<Run> runs : Run.groups(passage.runs(), Run::code)) {
            if (runs.get(0).code()) {
                splitter.code(runs);
            } else {
                runs.forEach(splitter::prose);
            }
        }
        splitter.endSentence();
        return splitter.sentences;
    }

    private static final class Splitter {
        private final List<Sentence> sentences = new ArrayList<>();
        private final List<Value> values = new ArrayList<>();
        private final StringBuilder words = new StringBuilder();
        private int parentheses;

        void code(List<Run> runs) {
            StringBuilder before = new StringBuilder();
            runs.subList(0, runs.size() - 1).forEach(run -> before.append(run.text()));
            Run last = runs.get(runs.size() - 1);
            boolean result = last.emphasis()
                    && (before.isEmpty() || before.toString().strip().endsWith("="));
            int equals = last.text().lastIndexOf(" = ");
            String text = result ? last.text().substring(equals < 0 ? 0 : equals + 3) : before + last.text();
            values.add(new Value(text.strip(), true, result, parentheses > 0));
            words.append('`');
        }

        void prose(Run run) {
            if (run.emphasis() && NUMBER.matcher(run.text().strip()).matches()) {
                values.add(new Value(run.text().strip(), false, true, parentheses > 0));
            }
            for (String piece : BREAK.split(run.text())) {
                if (piece.startsWith(" ") && isComplete()) {
                    endSentence();
                }
                words.append(piece.toLowerCase(Locale.ROOT));
                piece.chars().forEach(c -> parentheses = Math.max(0, parentheses + (c == '(' ? 1 : c == ')' ? -1 : 0)));
            }
        }

        private boolean isComplete() {
            int last = words.length() - 1;
            if (last > 0 && words.charAt(last) == ')') {
                last--;
            }
            return last >= 0 && ".!?".indexOf(words.charAt(last)) >= 0;
        }

        void endSentence() {
            if (!words.isEmpty()) {
                sentences.add(new Sentence(SiteText.line(words.toString()), List.copyOf(values)));
            }
            words.setLength(0);
            values.clear();
        }
    }
}
