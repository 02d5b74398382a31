package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A day of this project with its samples, called directly so that its tests do not depend on the runner. */
record BundledDay(Puzzle puzzle) {
    static BundledDay of(Class<?> type) {
        return named(type.getName());
    }

    static List<BundledDay> all() throws IOException {
        Path sources = Path.of("src/main/java/aoc");
        try (Stream<Path> files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(name -> name.matches("y\\d{4}.Day\\d\\d\\.java"))
                    .sorted()
                    .map(BundledDay::named)
                    .toList();
        }
    }

    /** The days and years that {@code -Ddays=2023/01,2024} names, or all days without it. */
    static List<BundledDay> chosen() throws IOException {
        List<BundledDay> all = all();
        List<BundledDay> chosen = new ArrayList<>();
        for (String name : System.getProperty("days", "").split(",")) {
            List<BundledDay> named =
                    all.stream().filter(day -> day.id().startsWith(name)).toList();
            assertThat(named).as("bundled days for -Ddays=%s", name).isNotEmpty();
            chosen.addAll(named);
        }
        return chosen;
    }

    private static BundledDay named(String name) {
        int[] yearAndDay = Input.of(name).ints();
        return new BundledDay(new Puzzle(yearAndDay[0], yearAndDay[1]));
    }

    /** Such as {@code 2023/01}. */
    String id() {
        return puzzle.path().replace("day", "");
    }

    Class<?> type() throws ClassNotFoundException {
        return Class.forName(puzzle.className());
    }

    List<Part> parts() {
        return puzzle.isLast() ? List.of(Part.ONE) : List.of(Part.values());
    }

    /** The committed samples: {@code example} first, and the rest by name. */
    List<Sample> samples() throws IOException {
        return Sample.allIn(Path.of("samples", puzzle.path()));
    }

    void parse(Input input) {
        call(() -> newSolution().parse(input));
    }

    String answer(Part part, Input input) {
        Object answer = call(() -> solve(newSolution(), part, input));
        assertThat(answer).as("%s of %s", part, puzzle).isNotNull().isNotSameAs(Solution.UNIMPLEMENTED);
        return answer.toString();
    }

    /** The answer, or nothing where the day throws an {@link InputException}. */
    Optional<String> answerUnlessRefused(Part part, Input input) {
        try {
            return Optional.of(answer(part, input));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static <T> Object solve(Solution<T> solution, Part part, Input input) throws Exception {
        T parsed = solution.parse(input);
        return part == Part.ONE ? solution.part1(parsed) : solution.part2(parsed);
    }

    private Solution<?> newSolution() throws ReflectiveOperationException {
        return (Solution<?>) type().getConstructor().newInstance();
    }

    private static Object call(Callable<?> stage) {
        try {
            return stage.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new AssertionError("a bundled day throws no checked exception", e);
        }
    }
}
