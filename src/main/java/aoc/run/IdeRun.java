package aoc.run;

import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Workspace;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run that {@link Ide} started: it finds the day's workspace, and reports in plain lines. */
final class IdeRun {
    /** A day, or a variant of one. */
    private static final Pattern DAY = Pattern.compile("aoc\\.y(\\d{4})\\.Day(\\d\\d)(\\D.*)?");

    private final Class<?> day;
    private final Puzzle puzzle;
    private final Workspace workspace;
    private final Consumer<String> out;

    private record OneClass(Puzzle puzzle, Class<?> day) implements Registry {
        @Override
        public boolean has(Puzzle wanted) {
            return puzzle.equals(wanted);
        }

        @Override
        public Class<?> load(Puzzle wanted) {
            return day;
        }
    }

    IdeRun(Class<?> caller, Consumer<String> out) {
        this.out = out;
        day = caller.getNestHost();
        Matcher name = DAY.matcher(day.getName());
        if (!name.matches()) {
            throw new IllegalStateException(
                    day.getName() + " is not a day: call Ide from inside a class named aoc.yYYYY.DayDD");
        }
        puzzle = new Puzzle(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)));
        workspace = workspaceOf(day);
    }

    private static Workspace workspaceOf(Class<?> day) {
        CodeSource source = day.getProtectionDomain().getCodeSource();
        if (source != null
                && source.getLocation() != null
                && source.getLocation().getProtocol().equals("file")) {
            try {
                Workspace around = Workspace.around(Path.of(source.getLocation().toURI()));
                if (Files.exists(around.settings()) || Files.isDirectory(around.samples())) {
                    return around;
                }
            } catch (URISyntaxException e) {
                throw new IllegalStateException("cannot tell where " + day.getName() + " was loaded from", e);
            }
        }
        return Workspace.around(Path.of("").toAbsolutePath());
    }

    void samples() {
        run(CaseLoader.samplesIn(workspace.root()), "no sample in " + workspace.samples(puzzle), "examples");
    }

    void input() {
        run(CaseLoader.inputsIn(workspace.root()), "no input at " + workspace.input(puzzle), "fetch");
    }

    private void run(CaseLoader loader, String missing, String command) {
        List<Case> cases = loader.casesOf(puzzle);
        if (cases.isEmpty()) {
            out.accept(missing + ": paste it there, or run `aoc " + command + " " + puzzle.year() + "/" + puzzle.day()
                    + "`");
        }
        // The first case runs on the class that the debugger has seen. The others need static fields of their own.
        Registry loaded = new OneClass(puzzle, day);
        for (Case source : cases) {
            out.accept(source.name());
            Set<Integer> reported = new HashSet<>();
            Outcome outcome = new Runner(source == cases.get(0) ? loaded : Registry.reloading(loaded))
                    .listener((running, index, stage, expected) -> {
                        reported.add(index);
                        report(index, stage, expected);
                    })
                    .run(source);
            if (!reported.contains(0)) {
                report(0, outcome.parse(), outcome.expected());
            }
            outcome.notes().forEach(note -> out.accept("  note: " + note));
        }
    }

    private void report(int index, Stage stage, Answers expected) {
        String label = index == 0 ? "  parse: " : "  part " + index + ": ";
        if (stage instanceof Stage.Answered answered) {
            String verdict = expected.of(Part.values()[index - 1])
                    .map(known -> answered.wrong() ? "wrong, expected " + known + "; " : "right; ")
                    .orElse("");
            String answer = answered.answer().contains("\n") ? "\n" + answered.answer() + "\n" : answered.answer();
            out.accept(label + answer + String.format(Locale.ROOT, "  (%s%.1f ms)", verdict, answered.nanos() / 1e6));
        } else if (stage instanceof Stage.Failed failed) {
            out.accept(label + failed.message());
            failed.trace().forEach(frame -> out.accept("    " + frame));
        } else if (stage == Stage.Absent.UNIMPLEMENTED) {
            out.accept(label + stage.status());
        }
    }
}
