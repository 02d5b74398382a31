package aoc.cli.common;

import aoc.run.BrokenDayException;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.TextFile;
import aoc.store.workspace.Bundle;
import aoc.store.workspace.CaseFiles;
import aoc.store.workspace.Settings;
import aoc.store.workspace.StrayFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a command's arguments into days and cases. What it must leave out it reports, and the rest still runs. */
public final class CaseSelector {
    private final Context context;
    private final CaseOptions options;
    private final Solutions registry;
    private final CaseFiles files;
    private final Downloads downloads;
    private final List<Puzzle> onSamples = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();
    private ExitCode exit = ExitCode.DONE;

    public CaseSelector(Context context, CaseOptions options) {
        if ((options.input != null ? 1 : 0) + (options.sample ? 1 : 0) + (options.cases != null ? 1 : 0) > 1) {
            throw new UsageException("give only one of --input, --sample and --cases");
        }
        this.context = context;
        this.options = options;
        this.registry = new Solutions(context, options.bundled);
        this.files = context.files();
        this.downloads = new Downloads(context, new SiteConnection(context));
    }

    public Solutions registry() {
        return registry;
    }

    /** The worst of what had to be left out. */
    public ExitCode exit() {
        return exit;
    }

    /** The selected days that have a solution. */
    public List<Puzzle> days(Selection selection) {
        noteSettings();
        boolean wholeFolder = options.cases != null && !selection.namesDays();
        List<Puzzle> wanted = wholeFolder ? daysInFolder(selection) : selection.puzzles(context);
        if (options.input != null && wanted.size() > 1) {
            throw new UsageException("--input goes with one day");
        }
        List<Puzzle> days = new ArrayList<>();
        for (Puzzle puzzle : wanted) {
            if (registry.has(puzzle)) {
                days.add(puzzle);
            } else if (selection.namesDays()) {
                leaveOut(ExitCode.USAGE, registry.whyNot(puzzle));
            } else if (wholeFolder) {
                context.note(puzzle + " has cases but no solution");
            }
        }
        if (days.isEmpty() && !wanted.isEmpty() && !selection.namesDays()) {
            throw new UsageException(
                    "no day of " + wanted.get(0).year() + " has a solution; see `aoc list` and `aoc new`");
        }
        return days;
    }

    private List<Puzzle> daysInFolder(Selection selection) {
        List<Puzzle> puzzles = files.puzzlesUnder(casesFolder());
        if (selection.namesYear()) {
            puzzles.retainAll(Puzzle.allOf(selection.year(context)));
        }
        return puzzles;
    }

    private Path casesFolder() {
        Path folder = context.resolve(options.cases);
        if (!Files.isDirectory(folder)) {
            throw new FileException(options.cases.toString(), "no such folder; --cases reads DIR/YYYY/dayDD/NAME.txt");
        }
        return folder;
    }

    /** What {@code test} checks: the samples and the stored input. It never downloads. */
    public List<Case> toTest(Puzzle puzzle) {
        Optional<List<Case>> chosen = chosen(puzzle);
        if (chosen.isPresent()) {
            return chosen.get();
        }
        List<Case> cases = new ArrayList<>(samples(puzzle));
        storedInput(puzzle).ifPresent(cases::add);
        return cases.isEmpty() ? standInIfBroken(puzzle) : cases;
    }

    /** What is run in place of the samples: the stored input unless an option names others. It never downloads. */
    public List<Case> toCompare(Puzzle puzzle) {
        Optional<List<Case>> chosen = chosen(puzzle);
        List<Case> cases = chosen.orElseGet(() -> storedInput(puzzle).stream().toList());
        if (cases.isEmpty()) {
            leaveOut(ExitCode.FILE, puzzle + " has no input. To get yours, " + cure(puzzle));
        }
        return cases;
    }

    /** What {@code run} and {@code bench} solve. */
    public List<Case> toSolve(List<Puzzle> days) {
        List<Case> cases = new ArrayList<>();
        for (Puzzle puzzle : days) {
            Optional<List<Case>> chosen = chosen(puzzle);
            if (chosen.isPresent() && chosen.get().isEmpty()) {
                Path root = options.sample ? context.workspace().samples() : casesFolder();
                leaveOut(ExitCode.FILE, puzzle + " has no NAME.txt in " + show(root.resolve(puzzle.path())));
            }
            cases.addAll(chosen.isPresent() ? chosen.get() : inputOrSample(puzzle));
        }
        exit = exit.and(downloads.finish());
        if (days.isEmpty() && exit == ExitCode.DONE) {
            leaveOut(ExitCode.FILE, options.cases + " has no case laid out as YYYY/dayDD/NAME.txt");
        }
        return cases;
    }

    private Optional<List<Case>> chosen(Puzzle puzzle) {
        if (options.sample) {
            return Optional.of(samples(puzzle));
        } else if (options.cases != null) {
            note(strays().cases(casesFolder(), puzzle));
            return Optional.of(files.under(casesFolder(), puzzle));
        } else if (options.input == null) {
            return Optional.empty();
        } else if (options.readsStandardInput()) {
            String name = "standard input";
            return Optional.of(List.of(Case.of(puzzle, name, TextFile.read(context.in(), name), Answers.NONE)));
        }
        return Optional.of(List.of(files.file(puzzle, context.resolve(options.input))));
    }

    private List<Case> inputOrSample(Puzzle puzzle) {
        Optional<Case> input = storedInput(puzzle);
        if (input.isPresent()) {
            return List.of(input.get());
        }
        if (downloads.hasCookie()) {
            Downloads.Result result = downloads.fetch(puzzle, false);
            if (result == Downloads.Result.FETCHED) {
                context.note("fetched " + show(context.workspace().input(puzzle)));
            }
            return result == Downloads.Result.FAILED
                    ? List.of()
                    : List.of(files.input(puzzle).orElseThrow());
        }
        List<Case> samples = samples(puzzle);
        if (samples.isEmpty()) {
            if (!standInIfBroken(puzzle).isEmpty()) {
                return standInIfBroken(puzzle);
            }
            String sample = show(context.workspace().samples(puzzle).resolve("example.txt"));
            leaveOut(
                    ExitCode.FILE,
                    puzzle + " has no input and no sample. Paste an example into " + sample + ". To get your input, "
                            + cure(puzzle));
            return List.of();
        }
        onSamples.add(puzzle);
        return samples.subList(0, 1);
    }

    /** A day that does not compile fails even with no case to run on, and this is the case that it fails on. */
    private List<Case> standInIfBroken(Puzzle puzzle) {
        try {
            registry.load(puzzle);
            return List.of();
        } catch (BrokenDayException e) {
            return List.of(Case.of(puzzle, "(no input)", "", Answers.NONE));
        }
    }

    /** The bundled samples go beyond what a puzzle asks of its solvers, so the user's own day is not held to them. */
    public List<Case> samples(Puzzle puzzle) {
        note(strays().cases(context.workspace().samples(), puzzle));
        List<Case> own = files.samples(puzzle);
        return own.isEmpty() && !registry.isOwn(puzzle) ? Bundle.samples(puzzle) : own;
    }

    /** Whether a sample had to stand in for this day's input. */
    public boolean isOnSample(Puzzle puzzle) {
        return onSamples.contains(puzzle);
    }

    /** Says how to get one's own answers, if a sample had to stand in for an input. */
    public void explainSamples() {
        if (!onSamples.isEmpty()) {
            context.note("answers marked (sample) are not yours. For your own, " + cure(onSamples.get(0)));
        }
    }

    private Optional<Case> storedInput(Puzzle puzzle) {
        Optional<Case> input = files.input(puzzle);
        if (input.isEmpty()) {
            note(strays().inputs(puzzle));
        }
        return input;
    }

    private StrayFiles strays() {
        return new StrayFiles(context.workspace(), context.environment().directory());
    }

    private void noteSettings() {
        try {
            note(Settings.of(context.workspace(), context.environment()).notes());
        } catch (FileException reportedWhereASettingIsNeeded) {
            // A command that needs no setting works without the file.
        }
    }

    private void note(List<String> notes) {
        for (String note : notes) {
            if (noted.add(note)) {
                context.note(note);
            }
        }
    }

    private String cure(Puzzle puzzle) {
        return "run `aoc login` (or put the cookie in .aoc-session), or save your input as "
                + show(context.workspace().input(puzzle));
    }

    private String show(Path path) {
        return context.environment().show(path);
    }

    private void leaveOut(ExitCode code, String why) {
        context.error(why);
        exit = exit.and(code);
    }
}
