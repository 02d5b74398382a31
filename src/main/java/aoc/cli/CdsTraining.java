package aoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.bench.BenchJob;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.run.compile.SourceTree;
import aoc.store.Case;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;

/**
 * Runs the commands whose start matters, so that the launcher can archive the classes that they load. It has no cookie
 * and so makes no request, and it writes only in the folder that it is given.
 */
final class CdsTraining {
    private static final Puzzle PUZZLE = new Puzzle(2015, 1);

    /** A day that takes the compiler and the library down their usual paths. */
    private static final String DAY = """
            package aoc.y2015;
            import aoc.api.*;
            import aoc.kit.geometry.*;
            import java.util.*;
            import java.util.stream.*;
            public final class Day01 implements Solution<List<String>> {
                record Pair<T>(T left, int right) {}
                enum Side { LEFT, RIGHT }
                public List<String> parse(Input input) { return input.lines(); }
                @Override public Long part1(List<String> lines) {
                    var seen = new HashMap<Pair<Side>, Integer>();
                    for (String line : lines) {
                        int[] numbers = Arrays.stream(line.split("\\\\s+")).mapToInt(Integer::parseInt).toArray();
                        seen.merge(new Pair<>(Side.LEFT, numbers[0]), 1, Integer::sum);
                    }
                    return seen.values().stream().filter(count -> count > 0).mapToLong(count -> count).sum();
                }
                public Object part2(List<String> lines) {
                    int sign = switch (Side.values()[0]) { case LEFT -> -1; default -> 1; };
                    return lines.stream().map(line -> line + sign).sorted().collect(Collectors.joining(","));
                }
            }
            """;

    private CdsTraining() {}

    static void perform(Path folder) {
        Path root = folder.toAbsolutePath();
        Workspace workspace = new Workspace(root);
        Environment environment = new Environment(Map.of(), root, root, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        Context context = new Context(environment, workspace, InputStream.nullInputStream(), null, null).silent();
        write(workspace.settings(), "{\"year\": 2022}");
        write(new SourceTree(root).fileOf(PUZZLE.className()), DAY);
        write(workspace.input(PUZZLE), "1 2\n");
        write(workspace.samples(PUZZLE).resolve("example.txt"), "1 2\n3 4\n");
        write(workspace.samples(PUZZLE).resolve("example.json"), "{\"part1\": \"2\"}");
        Aoc.execute(context, "run", "2015", "1");
        Aoc.execute(context, "test", "2015", "1", "--timeout", "60");
        Aoc.execute(context, "run", "14", "--json");
        Aoc.execute(context, "run", "--all");
        trainBench(context, root.resolve("job"));
        Aoc.execute(context, "watch", "2015", "1", "--internal-round");
    }

    /** Both ends of a benchmark, in this one JVM. */
    private static void trainBench(Context context, Path file) {
        Case source = context.files().input(PUZZLE).orElseThrow();
        try {
            BenchJob.write(file, new BenchJob(context, source, new CaseOptions(), Duration.ofMillis(1), false));
            BenchJob.answer(context, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Path file, String text) {
        AtomicFile.replace(file, text.getBytes(UTF_8));
    }
}
