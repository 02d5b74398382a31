package aoc.site.examples;

import java.util.List;
import java.util.Optional;

/**
 * One part's examples, after a {@link Reference} has had its say.
 *
 * @param dropped how many of the finder's were false and had no right block
 * @param needs the examples that may hold only with a parameter
 */
public record CheckedExamples(List<Example> examples, int dropped, List<Need> needs) {
    /** @param params those that may need setting; or just one, if its {@code value} was found on the page */
    public record Need(Example example, List<String> params, Optional<String> value) {}

    public static CheckedExamples unchecked(List<Example> examples) {
        return new CheckedExamples(examples, 0, List.of());
    }
}
