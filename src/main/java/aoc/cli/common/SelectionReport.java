package aoc.cli.common;

import aoc.store.Puzzle;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says what had to be left out of a command's days and cases, and keeps the exit code for it. */
final class SelectionReport {
    private final Context context;
    private final Set<String> noted = new HashSet<>();
    private ExitCode exit = ExitCode.DONE;
    /** The command that gets the inputs, if there is a cookie and they were too many to download unasked; else null. */
    private String fetchCommand;

    SelectionReport(Context context) {
        this.context = context;
    }

    ExitCode exit() {
        return exit;
    }

    /** Each note is said once. */
    void note(List<String> notes) {
        for (String note : notes) {
            if (noted.add(note)) {
                context.note(note);
            }
        }
    }

    void leaveOut(ExitCode code, String why) {
        context.error(why);
        exit = exit.and(code);
    }

    void noInput(Puzzle puzzle) {
        leaveOut(ExitCode.FILE, puzzle + " has no input. To get yours, " + howToGetInput(puzzle));
    }

    void noInputOrSample(Puzzle puzzle) {
        String sample = context.show(context.workspace().samples(puzzle).resolve("example.txt"));
        leaveOut(
                ExitCode.FILE,
                puzzle + " has no input and no sample. Paste an example into " + sample + ". To get your input, "
                        + howToGetInput(puzzle));
    }

    void noCaseUnder(Path root, Puzzle puzzle) {
        leaveOut(ExitCode.FILE, puzzle + " has no NAME.txt in " + context.show(root.resolve(puzzle.path())));
    }

    void tooManyToFetch(long missing, Years years) {
        fetchCommand = "`aoc fetch " + years + " --all`";
        context.note(missing + " inputs are missing, too many to download unasked; " + fetchCommand + " gets them");
    }

    void ranOnSample(Puzzle puzzle) {
        context.note("answers marked (sample) are not yours. For your own, " + howToGetInput(puzzle));
    }

    private String howToGetInput(Puzzle puzzle) {
        return "run " + (fetchCommand != null ? fetchCommand : "`aoc login` (or put the cookie in .aoc-session)")
                + ", or save your input as "
                + context.show(context.workspace().input(puzzle));
    }
}
