package aoc.site.examples;

import aoc.site.page.Passage;
import aoc.site.page.Passages;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the worked examples on a puzzle's page, by general rules of wording, highlighting and likeness. */
public final class Examples {
    private Examples() {}

    /**
     * The examples in page order. Those of part 1 are the same whether or not part 2 is open.
     *
     * @param realInput if given, only a text that is like it is taken for an input
     */
    public static List<Example> find(PuzzlePage page, Optional<String> realInput) {
        List<Example> examples = new ArrayList<>();
        ExampleInputs inputs = new ExampleInputs(realInput);
        List<List<Passage>> parts = Passages.of(page);
        for (int i = 0; i < parts.size(); i++) {
            Optional<Question> question = Question.of(parts.get(i));
            if (question.isPresent()) {
                PartExamples found = new PartExamples(Part.of(i + 1), parts.get(i), question.get(), inputs);
                examples.addAll(found.examples());
                inputs.startPartTwo(found.input());
            }
        }
        return List.copyOf(examples);
    }

    /** The text of every block in page order, each ending in one line feed. Part 2 only adds to the end. */
    public static List<String> blocks(PuzzlePage page) {
        return Passages.of(page).stream()
                .flatMap(List::stream)
                .filter(Passage::isBlock)
                .map(Passage::asInput)
                .toList();
    }
}
