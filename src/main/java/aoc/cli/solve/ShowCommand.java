package aoc.cli.solve;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.UsageException;
import aoc.run.BrokenDayException;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.picture.PictureRun;
import aoc.show.PictureBounds;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc show} draws a day's picture. */
@Command(
        name = "show",
        description = {
            "Draw a day's picture: in colour on a terminal, as characters on a pipe, or into a file.",
            "The input is chosen as by run. The default is part 1."
        })
public final class ShowCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Option(names = "--animate", description = "Play it in the terminal.")
    boolean animate;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a still FILE.png or an animated FILE.gif.")
    Path out;

    @Option(names = "--frames", paramLabel = "N", description = "The most frames in an animation. Default: 200.")
    int frames = 200;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Override
    public ExitCode run(Context context) {
        if (options.variant != null) {
            throw new UsageException("show draws a day's picture, which has no variants; leave out --variant");
        }
        Puzzle puzzle = day.puzzle(context, options.command);
        Part part = options.part == null ? Part.ONE : CaseOptions.partOf(options.part);
        PictureOutput output = new PictureOutput(context, out, animate, frames);
        RequestedCases requested = new RequestedCases(context, options);
        if (requested.days(day.selection()).isEmpty()) {
            return requested.exit();
        }
        Class<?> picture;
        try {
            picture = requested.registry().pictureOf(puzzle).orElseThrow(() -> noPicture(context, puzzle, requested));
        } catch (BrokenDayException e) {
            context.err().line(e.getMessage());
            return ExitCode.FAILED;
        }
        List<Case> cases = requested.toSolve(List.of(puzzle));
        if (cases.isEmpty()) {
            return requested.exit();
        }
        Case source = cases.get(0);
        if (cases.size() > 1) {
            context.note("drawing the first of " + cases.size() + " cases; --input names another");
        }
        PictureRun pictureRun = new PictureRun(options.runner(requested.registry()), picture, source, part);
        PictureBounds bounds = new PictureBounds();
        Optional<Stage.Failed> failure = pictureRun.drawOn(bounds);
        if (failure.isEmpty() && bounds.isBlank()) {
            context.error("the picture of " + puzzle + " is blank for " + source.name());
            return ExitCode.FAILED;
        }
        String title = puzzle + ", " + part + ", " + (source.sample() ? "on the sample " : "") + source.name();
        Stage end = failure.or(() -> output.show(bounds, pictureRun, title))
                .map(Stage.class::cast)
                .orElse(Stage.Absent.SKIPPED);
        Stage skipped = Stage.Absent.SKIPPED;
        return new Problems(context)
                .report(List.of(new Outcome(
                        source,
                        Answers.NONE,
                        skipped,
                        part == Part.ONE ? end : skipped,
                        part == Part.TWO ? end : skipped,
                        List.of())));
    }

    private static UsageException noPicture(Context context, Puzzle puzzle, RequestedCases requested) {
        int thisYear = LocalDate.ofInstant(context.now(), ZoneOffset.UTC).getYear();
        List<String> years = new ArrayList<>();
        for (int year = Math.max(thisYear, puzzle.year()); year >= Puzzle.FIRST_YEAR; year--) {
            String days = requested.registry().days(year).stream()
                    .filter(other -> hasPicture(requested, other))
                    .map(other -> "" + other.day())
                    .collect(Collectors.joining(", "));
            if (!days.isEmpty()) {
                years.add(year + (days.contains(",") ? " days " : " day ") + days);
            }
        }
        return new UsageException(puzzle + " has no picture; a day gets one by implementing aoc.api.Picture."
                + (years.isEmpty() ? "" : "\nThese have one: " + String.join("; ", years)));
    }

    private static boolean hasPicture(RequestedCases requested, Puzzle puzzle) {
        try {
            return requested.registry().pictureOf(puzzle).isPresent();
        } catch (BrokenDayException e) {
            return false;
        }
    }
}
