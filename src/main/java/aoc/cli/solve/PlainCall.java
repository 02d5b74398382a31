package aoc.cli.solve;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Selection;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An everyday call of {@code run} or {@code test}, read without picocli, whose start takes longer than most days do.
 * Any other call, and any mistake, is left to picocli. A property test holds the two to the same reading.
 *
 * @param workspace null unless it was given
 */
public record PlainCall(Action action, Path workspace) {
    private static final Set<String> FLAGS = Set.of("--all", "--sample", "--bundled", "--json");
    private static final Set<String> PATHS = Set.of("--input", "--cases", "--workspace");

    public static Optional<PlainCall> of(String... args) {
        if (args.length == 0 || !args[0].equals("run") && !args[0].equals("test")) {
            return Optional.empty();
        }
        Selection selection = new Selection();
        Map<String, String> given = new HashMap<>();
        for (int i = 1; i < args.length; i++) {
            String word = args[i];
            String next = i + 1 < args.length ? args[i + 1] : "";
            boolean takesNext = PATHS.contains(word) && isPlain(next)
                    || word.equals("--part") && (next.equals("1") || next.equals("2"));
            if (isPlain(word)) {
                selection.words.add(word);
            } else if (!takesNext && !FLAGS.contains(word) || given.put(word, next) != null) {
                return Optional.empty();
            }
            i += takesNext ? 1 : 0;
        }
        return Optional.of(new PlainCall(actionOf(args[0], selection, given), path(given, "--workspace")));
    }

    private static boolean isPlain(String word) {
        return !word.isEmpty() && word.charAt(0) != '-' && word.indexOf('\0') < 0;
    }

    private static Action actionOf(String command, Selection selection, Map<String, String> given) {
        selection.all = given.containsKey("--all");
        CaseOptions options = new CaseOptions();
        options.sample = given.containsKey("--sample");
        options.bundled = given.containsKey("--bundled");
        options.part = given.containsKey("--part") ? Integer.valueOf(given.get("--part")) : null;
        options.input = path(given, "--input");
        options.cases = path(given, "--cases");
        if (command.equals("run")) {
            RunCommand run = new RunCommand();
            run.selection = selection;
            run.options = options;
            run.json = given.containsKey("--json");
            return run;
        }
        TestCommand test = new TestCommand();
        test.selection = selection;
        test.options = options;
        test.json = given.containsKey("--json");
        return test;
    }

    private static Path path(Map<String, String> given, String option) {
        return given.containsKey(option) ? Path.of(given.get(option)) : null;
    }
}
