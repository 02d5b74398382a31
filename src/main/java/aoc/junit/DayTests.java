package aoc.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import aoc.run.CaseLoader;
import aoc.run.Outcome;
import aoc.run.Registry;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.run.compile.SourceTree;
import aoc.run.compile.Variants;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;

/**
 * Derives a test for each day, case and part whose answer is known. A part that is not written is skipped, and so is a
 * day with nothing to check.
 *
 * <pre>
 * &#64;TestFactory Stream&lt;DynamicNode&gt; days() { return DayTests.all(); }
 * </pre>
 */
public final class DayTests {
    private static final String NOTHING_CHECKED = "no day was checked, since no sample or input has a known answer. "
            + "Git leaves inputs out of a clone: `aoc fetch` gets them, and `aoc examples` the samples";

    private DayTests() {}

    /**
     * Every day and variant with a source in the workspace around the current folder, on its samples and its stored input. If there
     * are days and none has a known answer, as in a fresh clone, one test fails to say so.
     */
    public static Stream<DynamicNode> all() {
        Path root = Workspace.around(Path.of("").toAbsolutePath()).root();
        return allIn(root, Thread.currentThread().getContextClassLoader());
    }

    static Stream<DynamicNode> allIn(Path root, ClassLoader classes) {
        CaseLoader samples = CaseLoader.samplesIn(root);
        CaseLoader inputs = CaseLoader.inputsIn(root);
        CaseLoader both = puzzle -> Stream.concat(samples.casesOf(puzzle).stream(), inputs.casesOf(puzzle).stream())
                .toList();
        SourceTree tree = new SourceTree(root);
        List<DynamicNode> tests =
                new ArrayList<>(of(Registry.of(classes), tree.days(), both).toList());
        Variants variants = Variants.loaded(tree, classes);
        for (Puzzle puzzle : variants.days()) {
            for (String name : variants.of(puzzle)) {
                tests.add(testsOf(Registry.reloading(variants.named(name)), puzzle, puzzle + " (" + name + ")", both));
            }
        }
        if (!tests.isEmpty() && tests.stream().noneMatch(DynamicContainer.class::isInstance)) {
            tests.add(dynamicTest("some day is checked", () -> fail(NOTHING_CHECKED)));
        }
        tree.misnamedDays().forEach((puzzle, why) -> tests.add(dynamicTest(puzzle.toString(), () -> fail(why))));
        return tests.stream();
    }

    /** These days on these cases. Each test gets newly loaded classes: see {@link Registry#reloading}. */
    public static Stream<DynamicNode> of(Registry registry, List<Puzzle> days, CaseLoader loader) {
        Registry reloading = Registry.reloading(registry);
        return days.stream().map(puzzle -> testsOf(reloading, puzzle, puzzle.toString(), loader));
    }

    private static DynamicNode testsOf(Registry registry, Puzzle puzzle, String title, CaseLoader loader) {
        List<DynamicNode> tests = loader.casesOf(puzzle).stream()
                .flatMap(source -> testsOf(registry, source))
                .toList();
        return tests.isEmpty()
                ? dynamicTest(title, () -> abort("no case of " + puzzle + " has a known answer"))
                : dynamicContainer(title, tests);
    }

    private static Stream<DynamicNode> testsOf(Registry registry, Case source) {
        try {
            Answers answers = source.read().answers();
            return Stream.of(Part.values())
                    .filter(part -> answers.of(part).isPresent())
                    .filter(part -> part == Part.ONE || !source.puzzle().isLast())
                    .map(part -> dynamicTest(
                            source.name() + ", " + part,
                            () -> check(new Runner(registry).only(part).run(source), part)));
        } catch (FileException e) {
            return Stream.of(dynamicTest(source.name(), () -> fail(e.getMessage())));
        }
    }

    private static void check(Outcome outcome, Part part) {
        String what = outcome.source().name() + ", " + part;
        for (Stage stage : outcome.stages()) {
            if (stage instanceof Stage.Failed failed) {
                fail(what + ": " + failed.message() + "\n    " + String.join("\n    ", failed.trace()));
            }
        }
        if (!outcome.passed(part)) {
            String answer = outcome.answer(part).orElseGet(() -> abort(what + " is unimplemented"));
            List<String> hints = new ArrayList<>(List.of(what));
            hints.addAll(outcome.notes());
            assertEquals(outcome.expected().of(part).orElseThrow(), answer, String.join("; ", hints));
        }
    }
}
