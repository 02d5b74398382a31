package aoc.cli.why;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.RequestedCases;
import aoc.cli.term.Terminal;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import aoc.why.Candidate;
import aoc.why.Verdict;
import aoc.why.referee.Match;
import aoc.why.referee.WarmJvms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Prints the median cost of judging one tiny input, for each kind of day. The bundled 2022 day 1 is the judge. */
public final class CandidateBenchmark {
    private static final Puzzle PUZZLE = new Puzzle(2022, 1);
    private static final Candidate INPUT = new Candidate("3\n\n2\n\n1\n", Map.of());
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final String DAY_FILE = "src/main/java/aoc/y2022/Day01.java";
    private static final String DAY = """
            package aoc.y2022;
            public class Day01 implements aoc.api.Solution<String> {
                %s int first;
                public String parse(aoc.api.Input input) { return input.text(); }
                public Object part1(String text) { return first += text.charAt(0) - '0'; }
            }
            """;
    private static final String MAIN = """
            public class Day1 {
                public static void main(String[] args) throws Exception { System.out.println(System.in.read() - '0'); %s }
            }
            """;

    private CandidateBenchmark() {}

    public static void main(String[] args) throws IOException {
        String mains = "{\"main\": \"Day{day}\"}";
        measure("a day", 2000, "{}", DAY_FILE, DAY.formatted(""));
        measure("a day that changes a static field", 1000, "{}", DAY_FILE, DAY.formatted("static"));
        measure("a main", 500, mains, "Day1.java", MAIN.formatted(""));
        measure("a main that needs its own JVM", 15, mains, "Day1.java", MAIN.formatted("System.exit(0);"));
    }

    private static void measure(String kind, int runs, String settings, String file, String source) throws IOException {
        Path folder = Files.createTempDirectory("aoc-why");
        Path root = folder.resolve("work");
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), source);
        Files.writeString(root.resolve("aoc.json"), settings);
        Terminal out = new Terminal(System.out, false, false, false);
        Environment environment = new Environment(Map.of(), folder, root, Clock.systemUTC());
        Context context = new Context(environment, new Workspace(root), InputStream.nullInputStream(), out, out);
        Lineup lineup = Lineup.of(context, new RequestedCases(context, new CaseOptions()), PUZZLE, null);
        lineup.compile();
        try (WarmJvms jvms = WhyWorker.jvmsFor(context, PUZZLE, lineup.mains())) {
            Match match = new Match(lineup.day(jvms), lineup.judge(jvms), Part.ONE, INPUT, LIMIT, LIMIT);
            long[] nanos = new long[runs];
            for (int i = 0; i < runs; i++) {
                long start = System.nanoTime();
                Verdict verdict = match.verdictOn(INPUT);
                nanos[i] = System.nanoTime() - start;
                if (!(verdict instanceof Verdict.Right)) {
                    throw new IllegalStateException(kind + ": " + verdict);
                }
            }
            Arrays.sort(nanos);
            out.line("%7.2f ms  %s".formatted(nanos[runs / 2] / 1e6, kind));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }
}
