package aoc.cli.watch;

import aoc.cli.common.Context;
import aoc.cli.common.SiteProgress;
import aoc.cli.common.UsageException;
import aoc.cli.report.FindingsReport;
import aoc.cli.report.PuzzleReport;
import aoc.cli.term.Keys;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.PageFindings;
import aoc.site.Pages;
import aoc.site.SendRules;
import aoc.site.SiteConnection;
import aoc.site.Unlock;
import aoc.site.http.SiteException;
import aoc.site.page.PuzzlePage;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The keys of a watch on a terminal, and the line that lists them. */
final class KeyControls implements Controls {
    private final Context context;
    private final Puzzle puzzle;
    private final Keys keys;
    private final Saves saves;
    private final KeySubmission submission;
    private final Path resultFile;
    private Optional<Part> only;
    private boolean despiteSamples;
    private boolean running;
    private RoundResult result = RoundResult.NONE;
    private Instant lockedUntil = Instant.MIN;
    private String shownLockout = "";

    /** The verdict to repeat under the next round, which would otherwise push it up the screen. */
    private Optional<String> verdict = Optional.empty();

    KeyControls(Context context, WatchedDay day, Keys keys, Saves saves) {
        this.context = context;
        this.keys = keys;
        this.saves = saves;
        puzzle = day.puzzle();
        only = day.only();
        submission = new KeySubmission(context, day, keys, saves);
        try {
            Path folder = Files.createTempDirectory("aoc-watch");
            resultFile = folder.resolve("result");
            folder.toFile().deleteOnExit();
            resultFile.toFile().deleteOnExit();
        } catch (IOException e) {
            throw new FileException("a temporary folder", "write", e);
        }
    }

    @Override
    public RoundOrder beginRound() {
        running = true;
        result = RoundResult.NONE;
        try {
            Files.deleteIfExists(resultFile);
        } catch (IOException e) {
            throw new FileException(resultFile.toString(), "delete", e);
        }
        RoundOrder order = new RoundOrder(only, despiteSamples, Optional.of(resultFile));
        despiteSamples = false;
        return order;
    }

    @Override
    public void endRound() {
        running = false;
        result = RoundResult.read(resultFile);
        verdict.ifPresent(text -> context.out().line(Style.GOOD, text));
        verdict = Optional.empty();
        printKeys();
    }

    @Override
    public Next await(Duration time) {
        showLockout();
        int key = keys.read(time);
        if (key == Keys.NONE) {
            return Next.WAIT;
        }
        context.out().clearProgress();
        shownLockout = "";
        try {
            return press(key);
        } catch (SiteException | FileException | UsageException e) {
            context.error(e.getMessage());
            printKeys();
            return Next.WAIT;
        }
    }

    private Next press(int key) {
        return switch (Character.toLowerCase(key)) {
            case 's' -> submit();
            case 'r' -> read();
            case 'a', '\n' -> Next.RUN;
            case 'i' -> {
                despiteSamples = true;
                yield Next.RUN;
            }
            case 'p' -> {
                only = only.isEmpty()
                        ? Optional.of(Part.ONE)
                        : only.filter(Part.ONE::equals).map(one -> Part.TWO);
                yield Next.RUN;
            }
            case 'q', Keys.END -> Next.QUIT;
            default -> Next.WAIT;
        };
    }

    private Next submit() {
        if (running) {
            context.note("the day is still running; p runs one part alone");
            return Next.WAIT;
        }
        Part part = partToSend(progress().won());
        Optional<String> accepted = submission.offer(part, only.isPresent(), result);
        if (accepted.isPresent() && part == Part.ONE && !puzzle.isLast()) {
            only = Optional.empty();
            verdict = Optional.of(
                    context.out().symbol("★ ", "* ") + accepted.get() + " is right for " + puzzle + ", " + part + ".");
            return Next.RUN_BELOW;
        }
        return goOn();
    }

    private Next read() {
        if (running) {
            context.note("the day is still running, and would print over the puzzle");
            return Next.WAIT;
        }
        SiteConnection connection = SiteProgress.connect(context);
        PuzzlePage page = new Pages(connection).getWithPartTwo(puzzle, false);
        if (only.isPresent() && page.shows(only.get())) {
            new PuzzleReport(context).print(page, only.get());
        } else {
            new PuzzleReport(context).print(page);
        }
        if (Files.exists(context.workspace().input(puzzle))) {
            new FindingsReport(context, context.out()).print(puzzle, new PageFindings(connection).record(puzzle, page));
        }
        return goOn();
    }

    /** Files that changed meanwhile are run without wiping what the user has just been shown. */
    private Next goOn() {
        if (saves.pending()) {
            return Next.RUN_BELOW;
        }
        printKeys();
        return Next.WAIT;
    }

    private Part partToSend(Answers won) {
        return only.orElse(SendRules.nextPart(won));
    }

    private Progress progress() {
        return Progress.of(context.files().inputFiles(puzzle), context.environment());
    }

    private void printKeys() {
        String submit = "submit";
        try {
            Progress progress = progress();
            Part part = partToSend(progress.won());
            submit += progress.won().of(part).isPresent() ? "" : " " + part;
            lockedUntil = progress.lockedUntil();
        } catch (FileException reportedOnSubmitting) {
            lockedUntil = Instant.MIN;
        }
        shownLockout = "";
        context.out()
                .line(String.join(
                        "  ",
                        entry("s", submit),
                        entry("r", "read"),
                        entry("a", "again"),
                        entry("i", "input anyway"),
                        entry(
                                "p",
                                "parts: "
                                        + only.map(part -> part.number() + " only")
                                                .orElse("both")),
                        entry("q", "quit")));
    }

    private String entry(String key, String does) {
        Terminal out = context.out();
        return out.paint(Style.BOLD, key) + " " + out.paint(Style.DIM, does);
    }

    /** A round writes to the same screen, so the countdown rests while one runs. */
    private void showLockout() {
        if (running) {
            return;
        }
        Instant now = context.now();
        String left = now.isBefore(lockedUntil) ? Unlock.roughly(Duration.between(now, lockedUntil)) : "";
        if (!left.equals(shownLockout)) {
            shownLockout = left;
            context.out().progress(left.isEmpty() ? "the lockout is over" : "the lockout ends in " + left);
        }
    }
}
