package aoc.cli.common;

import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import java.util.ArrayList;
import java.util.List;

/** Turns a command's arguments into the days that have a solution, and reports those that have none. */
record DaySelector(Context context, CaseOptions options, VariantChoice solutions, SelectionReport report) {
    List<Puzzle> days(Selection selection) {
        noteSettings();
        if (options.cases == null) {
            selection.defaultToCurrent(context, options.command);
        }
        boolean wholeFolder = options.cases != null && !selection.namesDays();
        List<Puzzle> wanted = wholeFolder ? daysInFolder(selection) : selection.puzzles(context);
        if (options.input != null && wanted.size() > 1) {
            throw new UsageException("--input goes with one day");
        }
        List<Puzzle> days = new ArrayList<>();
        for (Puzzle puzzle : wanted) {
            if (!solutions.namesOf(puzzle).isEmpty()) {
                days.add(puzzle);
            } else if (selection.namesDays()) {
                report.leaveOut(ExitCode.USAGE, solutions.whyNot(puzzle));
            } else if (wholeFolder) {
                context.note(puzzle + " has cases but no " + wantedKind());
            }
        }
        if (days.isEmpty() && !wanted.isEmpty() && !selection.namesDays()) {
            Years years = new Years(
                    wanted.get(0).year(), wanted.get(wanted.size() - 1).year());
            throw new UsageException(
                    "no day of " + years + " has a " + wantedKind() + "; see `aoc list` and `aoc new`");
        }
        return days;
    }

    private String wantedKind() {
        return options.variant == null || options.allVariants() ? "solution" : "variant '" + options.variant + "'";
    }

    private List<Puzzle> daysInFolder(Selection selection) {
        List<Puzzle> puzzles = context.files().puzzlesUnder(options.casesFolder(context));
        if (selection.namesYear()) {
            puzzles.retainAll(selection.years(context).puzzles());
        }
        return puzzles;
    }

    private void noteSettings() {
        try {
            report.note(Settings.of(context.workspace(), context.environment()).notes());
        } catch (FileException reportedWhereASettingIsNeeded) {
            // A command that needs no setting works without the file.
        }
    }
}
