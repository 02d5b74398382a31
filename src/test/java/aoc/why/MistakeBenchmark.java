package aoc.why;

import aoc.run.stage.AnswerText;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scores {@code aoc why} on planted mistakes. It is a benchmark and not a test: see docs/why.md for how to start it. */
public final class MistakeBenchmark {
    private static final String USAGE = """
            usage: MistakeBenchmark JAR CASES [--pairs DIR] [--show] [--check] [NAME...]
              --pairs DIR  these pairs instead of the project's
              --show       print each input that was found
              --check      only check that the pairs are fit to be scored
              NAME         only the pairs whose name contains one of these""";
    private static final int MAX_LINES = 15;
    private static final int MAX_BYTES = 400;
    private static final int TARGET_PERCENT = 90;
    private static final int SEARCH_SECONDS = 10;

    /** The search stops itself at its limit. This much more is allowed for starting Java and compiling the day. */
    private static final int START_SECONDS = 2;

    private enum Result {
        UNFIT,
        CHECKED,
        MISS,
        HIT
    }

    private record Options(Path jar, Path cases, Path pairs, boolean show, boolean checkOnly, List<String> names) {
        static Options parse(String... arguments) {
            List<String> rest = new ArrayList<>(List.of(arguments));
            boolean show = rest.remove("--show");
            boolean checkOnly = rest.remove("--check");
            Path pairs = Mistake.FOLDER;
            int at = rest.indexOf("--pairs");
            if (at >= 0 && at + 1 < rest.size()) {
                pairs = Path.of(rest.remove(at + 1));
                rest.remove(at);
            }
            if (rest.size() < 2 || rest.stream().anyMatch(argument -> argument.startsWith("--"))) {
                throw new IllegalArgumentException(USAGE);
            }
            List<String> names = rest.subList(2, rest.size());
            return new Options(Path.of(rest.get(0)), Path.of(rest.get(1)), pairs, show, checkOnly, names);
        }

        boolean selects(Mistake mistake) {
            return names.isEmpty() || names.stream().anyMatch(mistake.name()::contains);
        }
    }

    private final Options options;

    private MistakeBenchmark(Options options) {
        this.options = options;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            System.exit(new MistakeBenchmark(Options.parse(arguments)).run() ? 0 : 1);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    /** Whether every pair is fit and, if they were scored, the target is met. */
    private boolean run() throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        for (Mistake mistake : Mistake.allIn(options.pairs())) {
            if (options.selects(mistake)) {
                results.add(measure(mistake));
            }
        }
        if (results.isEmpty()) {
            throw new IllegalArgumentException("no pair in " + options.pairs() + " matches " + options.names());
        }
        long fit = results.stream().filter(result -> result != Result.UNFIT).count();
        long hits = results.stream().filter(result -> result == Result.HIT).count();
        System.out.printf("%n%d of %d pairs are fit to be scored.%n", fit, results.size());
        if (options.checkOnly() || fit == 0) {
            return fit == results.size();
        }
        boolean met = 100 * hits >= TARGET_PERCENT * fit;
        System.out.printf(
                "%d of %d (%d%%) are shown in at most %d lines and %d bytes. The target of %d%% is %s.%n",
                hits, fit, 100 * hits / fit, MAX_LINES, MAX_BYTES, TARGET_PERCENT, met ? "met" : "missed");
        return met && fit == results.size();
    }

    private Result measure(Mistake mistake) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("aoc-mistake");
        try {
            CheckedMistake checked = CheckedMistake.of(mistake, options.cases(), scratch);
            if (options.checkOnly()) {
                return report(
                        Result.CHECKED,
                        mistake,
                        "fails " + options.cases().relativize(checked.input().file()));
            }
            return score(mistake, new MistakeWorkspace(options.jar(), scratch.resolve("home"), checked));
        } catch (CheckedMistake.UnfitException e) {
            return report(Result.UNFIT, mistake, e.getMessage());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private Result score(Mistake mistake, MistakeWorkspace workspace) throws IOException, InterruptedException {
        long start = System.nanoTime();
        JsonNode found = workspace.why();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!found.path("found").asBoolean()) {
            String message = found.path("message").asText();
            return report(Result.MISS, mistake, "%21s %5.1f s  %s".formatted("nothing", seconds, message));
        }
        String input = found.path("input").asText();
        long lines = input.lines().count();
        int bytes = input.getBytes(StandardCharsets.UTF_8).length;
        String sample = found.path("sample").asText();
        String expected = found.path("expected").asText();
        JsonNode mistaken = workspace.run(sample);
        workspace.mend();
        JsonNode mended = workspace.run(sample);

        List<String> faults = new ArrayList<>();
        if (lines > MAX_LINES || bytes > MAX_BYTES) {
            faults.add("too large");
        }
        if (seconds > SEARCH_SECONDS + START_SECONDS) {
            faults.add("too slow");
        }
        if (gives(mistaken, expected)) {
            faults.add("mistaken day right");
        }
        String verdict = gives(mended, expected) ? "mended day right" : "mended day wrong";
        Result result = faults.isEmpty() && gives(mended, expected) ? Result.HIT : Result.MISS;
        faults.add(0, verdict);
        report(
                result,
                mistake,
                "%4d lines %4d bytes %5.1f s  %s".formatted(lines, bytes, seconds, String.join(", ", faults)));
        if (options.show()) {
            input.lines().forEach(line -> System.out.println("    | " + line));
            System.out.printf("    expected %s, mistaken %s, mended %s%n", expected, shown(mistaken), shown(mended));
        }
        return result;
    }

    private static boolean gives(JsonNode part, String expected) {
        return part.hasNonNull("answer") && AnswerText.same(part.get("answer").asText(), expected);
    }

    private static String shown(JsonNode part) {
        return part.hasNonNull("answer") ? part.get("answer").asText() : part.toString();
    }

    private static Result report(Result result, Mistake mistake, String details) {
        System.out.printf("%-7s %-34s %s%n", result, mistake.name(), details);
        return result;
    }
}
