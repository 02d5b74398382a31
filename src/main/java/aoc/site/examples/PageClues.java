package aoc.site.examples;

import aoc.site.examples.Sentence.Value;
import aoc.site.page.Passage;
import aoc.site.page.Passages;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** What a page offers, up to the end of one part, from which an example of that part could be put together. */
final class PageClues {
    /** A larger number is the real puzzle's setting, or an answer. */
    private static final Pattern SETTING = Pattern.compile("\\b\\d{1,4}\\b");

    /** For each block, how many of the highlighted values come before it. */
    private final Map<String, Integer> blocks = new LinkedHashMap<>();

    private final List<String> highlighted = new ArrayList<>();
    private final Set<Integer> numbers = new TreeSet<>();

    PageClues(PuzzlePage page, Part part) {
        List<List<Passage>> parts = Passages.of(page);
        for (int i = 0; i < Math.min(part.number(), parts.size()); i++) {
            Optional<Question> question = i + 1 == part.number() ? Question.of(parts.get(i)) : Optional.empty();
            for (Passage passage : parts.get(i)) {
                if (passage.isBlock()) {
                    blocks.putIfAbsent(passage.asInput(), highlighted.size());
                } else {
                    SETTING.matcher(passage.text()).results().forEach(n -> numbers.add(Integer.valueOf(n.group())));
                    question.ifPresent(asked -> readValues(passage, asked));
                }
            }
        }
    }

    private void readValues(Passage passage, Question question) {
        Sentence.of(passage).stream()
                .flatMap(sentence -> sentence.values().stream())
                .filter(value -> value.highlighted() && question.fits(value))
                .map(Value::text)
                .forEach(highlighted::add);
    }

    /** In page order, each once. */
    Set<String> blocks() {
        return blocks.keySet();
    }

    /** The part's values that could be this input's answer. A page shows an input before its answer. */
    List<String> highlightedAfter(String input) {
        return highlighted.subList(blocks.getOrDefault(input, 0), highlighted.size());
    }

    /** The small numbers of the prose, in rising order. */
    Set<Integer> numbers() {
        return numbers;
    }
}
