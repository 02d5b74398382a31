package aoc.cli.common;

import aoc.run.compile.JvmOptions;
import aoc.run.external.CommandProgram;
import aoc.run.external.DayPattern;
import aoc.run.external.Launch;
import aoc.run.external.Launcher;
import aoc.run.external.MainProgram;
import aoc.run.external.Program;
import aoc.run.external.ProgramDays;
import aoc.site.http.Cookie;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Makes days of the program that {@code --command} or the settings name. */
final class Programs {
    private Programs() {}

    /** {@code command} is the option's, or null. {@code echo} gets what the program prints. */
    static ProgramDays of(Context context, Settings settings, String command, OutputStream echo) {
        Path root = context.workspace().root();
        DayPattern pattern = new DayPattern(
                command != null
                        ? command
                        : settings.command().or(settings::main).orElseThrow());
        Program program;
        try {
            program = command != null || settings.command().isPresent()
                    ? new CommandProgram(pattern.text(), root)
                    : new Mains(new MainProgram(root, pattern, context.environment()), JvmOptions.of(settings));
        } catch (IllegalArgumentException e) {
            throw command != null
                    ? new UsageException(e.getMessage())
                    : new FileException(context.show(context.workspace().settings()), e.getMessage());
        }
        Map<String, String> variables = new HashMap<>(context.environment().variables());
        variables.keySet().removeAll(Cookie.VARIABLES);
        OptionalInt onlyYear = command != null || pattern.namesYear() ? OptionalInt.empty() : settings.year();
        return new ProgramDays(program, onlyYear, settings, root, context.environment(), new Launcher(variables, echo));
    }

    /** What to tell a user who named a day that the program lacks. */
    static String whyNot(ProgramDays days, String command, Puzzle puzzle) {
        Settings settings = days.settings();
        String key = command != null
                ? "--command"
                : settings.main().isPresent() ? "\"main\" in aoc.json" : "\"command\" in aoc.json";
        if (days.onlyYear().orElse(puzzle.year()) != puzzle.year()) {
            return key + " has no {year} or {yy}, so it is only for that file's year, "
                    + days.onlyYear().getAsInt();
        }
        String text = command != null
                ? command
                : settings.command().or(settings::main).orElseThrow();
        return key + " finds no file for `" + new DayPattern(text).fill(puzzle) + "`";
    }

    private record Mains(MainProgram mains, List<String> jvmOptions) implements Program {
        @Override
        public boolean has(Puzzle puzzle) {
            return mains.has(puzzle);
        }

        @Override
        public boolean takesPath() {
            return false;
        }

        @Override
        public List<Path> sources(Puzzle puzzle) {
            return mains.files();
        }

        @Override
        public Launch launch(Puzzle puzzle, Path input) {
            return mains.launch(puzzle, jvmOptions);
        }
    }
}
