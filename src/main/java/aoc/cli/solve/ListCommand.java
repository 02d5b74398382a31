package aoc.cli.solve;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.JsonReport;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Titles;
import aoc.cli.common.Years;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.run.cases.VariantCase;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc list} shows which days have solutions, samples and inputs. */
@Command(name = "list", description = "List the days that have a solution, with their inputs and known answers.")
public final class ListCommand implements Action {
    @Parameters(
            paramLabel = "YEAR",
            arity = "0..1",
            description =
                    "A year, shown day by day, or a range such as 2015-2025, shown at a glance. Default: every year.")
    String year;

    @Option(names = "--json", description = "Print the list as JSON.")
    boolean json;

    @Option(names = "--bundled", description = "List the bundled solutions, not your own.")
    boolean bundled;

    private ExitCode exit = ExitCode.DONE;

    private record Entry(
            Puzzle puzzle, String title, int samples, boolean input, List<Integer> answers, List<String> variants) {}

    @Override
    public ExitCode run(Context context) {
        CaseOptions options = new CaseOptions();
        options.bundled = bundled;
        options.variant = bundled ? null : "all";
        RequestedCases requested = new RequestedCases(context, options);
        List<Puzzle> days = years(context).puzzles();
        days.removeIf(puzzle -> requested.variants().namesOf(puzzle).isEmpty());
        if (!json && days.stream().map(Puzzle::year).distinct().count() > 1) {
            // It has no titles, and so need not compile the days.
            new YearsAtAGlance(context.out())
                    .print(days.stream().map(puzzle -> day(context, puzzle)).toList());
            return exit;
        }
        List<Entry> entries =
                days.stream().map(puzzle -> entry(context, requested, puzzle)).toList();
        if (json) {
            printJson(context.out(), entries);
        } else if (entries.isEmpty()) {
            context.note("no day has a solution; `aoc new DAY` starts one");
        } else {
            printTable(context.out(), entries);
        }
        return exit;
    }

    private Years years(Context context) {
        if (year != null) {
            return Years.of(year);
        }
        int now = LocalDate.ofInstant(context.environment().clock().instant(), ZoneOffset.UTC)
                .getYear();
        return new Years(Puzzle.FIRST_YEAR, Math.max(now + 1, context.year()));
    }

    private YearsAtAGlance.Day day(Context context, Puzzle puzzle) {
        Optional<Case> input = context.files().input(puzzle);
        Answers answers = input.map(source -> answers(context, source)).orElse(Answers.NONE);
        List<Integer> known = Stream.of(Part.values())
                .filter(part -> answers.of(part).isPresent())
                .map(Part::number)
                .toList();
        return new YearsAtAGlance.Day(puzzle, input.isPresent(), known);
    }

    private Entry entry(Context context, RequestedCases requested, Puzzle puzzle) {
        YearsAtAGlance.Day day = day(context, puzzle);
        List<String> solutions = requested.variants().namesOf(puzzle);
        return new Entry(
                puzzle,
                Titles.of(requested.variants().registryOf(solutions.get(0)), puzzle),
                requested.samples(puzzle).size(),
                day.input(),
                day.answers(),
                solutions.stream()
                        .filter(name -> !name.equals(VariantCase.PLAIN))
                        .toList());
    }

    private Answers answers(Context context, Case source) {
        try {
            return source.read().answers();
        } catch (FileException e) {
            context.err().line(e.getMessage());
            exit = ExitCode.FILE;
            return Answers.NONE;
        }
    }

    private static void printTable(Terminal out, List<Entry> entries) {
        Table table = new Table("rrlrlll");
        boolean anyVariant =
                entries.stream().anyMatch(entry -> !entry.variants().isEmpty());
        table.heading("year", "day", "title", "samples", "input", "answers", anyVariant ? "variants" : "");
        for (Entry entry : entries) {
            List<Integer> known = entry.answers();
            table.row(
                    Cell.of(Integer.toString(entry.puzzle().year())),
                    Cell.of(Integer.toString(entry.puzzle().day())),
                    Cell.of(entry.title()),
                    Cell.of(Integer.toString(entry.samples())),
                    entry.input() ? new Cell("yes", Style.GOOD) : Cell.dim("no"),
                    known.isEmpty()
                            ? Cell.dim("none")
                            : new Cell(known.size() == 2 ? "both" : "part " + known.get(0), Style.GOOD),
                    Cell.of(String.join(", ", entry.variants())));
        }
        table.print(out, "");
    }

    private static void printJson(Terminal out, List<Entry> entries) {
        JsonReport.printObject(out, json -> {
            json.writeArrayFieldStart("days");
            for (Entry entry : entries) {
                json.writeStartObject();
                json.writeNumberField("year", entry.puzzle().year());
                json.writeNumberField("day", entry.puzzle().day());
                json.writeStringField("title", entry.title());
                json.writeNumberField("samples", entry.samples());
                json.writeBooleanField("input", entry.input());
                json.writeArrayFieldStart("answers");
                for (int part : entry.answers()) {
                    json.writeNumber(part);
                }
                json.writeEndArray();
                JsonReport.strings(json, "variants", entry.variants());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
