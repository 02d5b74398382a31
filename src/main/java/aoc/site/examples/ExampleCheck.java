package aoc.site.examples;

import aoc.site.examples.CheckedExamples.Need;
import aoc.site.examples.Reference.Result;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks one part's examples with a solution that is right. Every input and answer that comes out is the page's own,
 * and an example that is undecided when time runs out is kept.
 */
public final class ExampleCheck {
    private final Part part;
    private final Reference reference;
    private final PageClues clues;
    private final List<Example> found;
    private final Optional<Shape> real;
    private final long deadline;
    private final Map<String, Result> results = new HashMap<>();

    private ExampleCheck(PuzzlePage page, Optional<String> realInput, Part part, Reference reference, Duration limit) {
        this.part = part;
        this.reference = reference;
        clues = new PageClues(page, part);
        found = Examples.find(page, realInput).stream()
                .filter(example -> example.part().number() <= part.number())
                .toList();
        real = realInput.filter(text -> !text.isBlank()).map(Shape::of);
        deadline = System.nanoTime() + limit.toNanos();
    }

    /** As {@link Examples#find}, for one part. All runs of the reference together take no longer than the limit. */
    public static CheckedExamples of(
            PuzzlePage page, Optional<String> realInput, Part part, Reference reference, Duration limit) {
        return new ExampleCheck(page, realInput, part, reference, limit).check();
    }

    private CheckedExamples check() {
        List<Example> offered =
                found.stream().filter(example -> example.part() == part).toList();
        // The finder's choices get the time first, and the searches what is left.
        offered.forEach(example -> resultOf(example.input()));
        Set<Example> kept = new LinkedHashSet<>();
        int dropped = 0;
        for (Example example : offered) {
            Optional<Example> mended = mend(example);
            mended.ifPresent(kept::add);
            dropped += mended.isEmpty() ? 1 : 0;
        }
        if (kept.isEmpty()) {
            missed().ifPresent(kept::add);
        }
        List<Need> needs =
                kept.stream().map(this::needOf).flatMap(Optional::stream).toList();
        return new CheckedExamples(List.copyOf(kept), dropped, needs);
    }

    /** The example, or its answer with the right block, or nothing if it is false. */
    private Optional<Example> mend(Example example) {
        Result result = resultOf(example.input());
        String stated = example.answer();
        if (result.gives(stated)) {
            return Optional.of(example);
        }
        boolean isFalse = result.disproves(stated);
        if (!isFalse && mayBeChance(stated)) {
            return Optional.of(example);
        }
        Shape chosen = Shape.of(example.input());
        return candidates()
                .filter(text -> !mayBeChance(stated) || Shape.of(text).isRelatedTo(chosen))
                .filter(text -> clues.highlightedAfter(text).contains(stated))
                .filter(text -> resultOf(text).gives(stated))
                .findFirst()
                .map(text -> new Example(part, text, stated))
                .or(() -> isFalse ? Optional.empty() : Optional.of(example));
    }

    /** The first text whose answer is a value that the part highlights. */
    private Optional<Example> missed() {
        return candidates()
                .filter(text -> !clues.highlightedAfter(text).isEmpty())
                .flatMap(text -> resultOf(text).answer().stream().map(answer -> new Example(part, text, answer)))
                .filter(example -> clues.highlightedAfter(example.input()).contains(example.answer()))
                .filter(example ->
                        !mayBeChance(example.answer()) || inputsFound().anyMatch(example.input()::equals))
                .findFirst();
    }

    /** Many a text gives 0 or 1, and many a page highlights them. */
    private static boolean mayBeChance(String answer) {
        return answer.length() < 2;
    }

    /** The likeliest first. A trace may give the same answer as its input, but comes after it. */
    private Stream<String> candidates() {
        return Stream.concat(inputsFound(), clues.blocks().stream())
                .distinct()
                .filter(text ->
                        !text.isBlank() && real.map(Shape.of(text)::isRelatedTo).orElse(true));
    }

    private Stream<String> inputsFound() {
        return found.stream().map(Example::input);
    }

    private Optional<Need> needOf(Example example) {
        Result result = resultOf(example.input());
        if (result.params().isEmpty() || result.gives(example.answer()) && !result.guessed()) {
            return Optional.empty();
        }
        List<Need> settings = new ArrayList<>();
        for (String param : result.params()) {
            List<String> values = clues.numbers().stream()
                    .map(String::valueOf)
                    .filter(value ->
                            solve(example.input(), Map.of(param, value)).gives(example.answer()))
                    .limit(2)
                    .toList();
            if (values.size() == 1) {
                settings.add(new Need(example, List.of(param), Optional.of(values.get(0))));
            }
        }
        // A value is certain only if every other has been tried.
        boolean certain = settings.size() == 1 && nanosLeft() > 0 && !mayBeChance(example.answer());
        return Optional.of(certain ? settings.get(0) : new Need(example, result.params(), Optional.empty()));
    }

    private Result resultOf(String text) {
        return results.computeIfAbsent(text, key -> solve(key, Map.of()));
    }

    private Result solve(String text, Map<String, String> params) {
        long left = nanosLeft();
        return left > 0 ? reference.solve(part, text, params, Duration.ofNanos(left)) : Result.NONE;
    }

    private long nanosLeft() {
        return deadline - System.nanoTime();
    }
}
