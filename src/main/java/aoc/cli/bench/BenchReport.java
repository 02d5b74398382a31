package aoc.cli.bench;

import aoc.cli.common.Labels;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.Problems;
import aoc.cli.common.Titles;
import aoc.cli.common.VariantChoice;
import aoc.cli.report.YearSummary;
import aoc.cli.term.Escapes;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.Outcome;
import aoc.run.Registry;
import aoc.run.Stage;
import aoc.run.Status;
import aoc.run.bench.BenchResult;
import aoc.run.bench.Measurement;
import aoc.run.cases.VariantCase;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Warmed-up times: a block for one case, a table for several. */
final class BenchReport {
    private static final int BAR_WIDTH = 16;
    private static final String EIGHTHS = " ▏▎▍▌▋▊▉";

    private final Terminal out;
    private final OutcomeCells cells;
    private final List<BenchResult> results;
    private final Labels labels;
    private final boolean compares;
    private final Optional<Measurement> total;

    BenchReport(Terminal out, List<BenchResult> results, boolean compares) {
        this.out = out;
        this.cells = new OutcomeCells(out);
        this.results = results;
        this.labels = new Labels(results.stream().map(BenchResult::outcome).toList());
        this.compares = compares;
        total = results.stream()
                .flatMap(result -> result.timings().total().stream())
                .reduce(Measurement::plus);
    }

    void print(boolean everyStage) {
        if (results.size() == 1 || everyStage) {
            results.forEach(this::block);
        }
        if (VariantTable.suits(results)) {
            sideBySide().print(out, "");
        } else if (results.size() > 1) {
            table();
        }
        if (results.size() > 1 && hasPrograms()) {
            out.line(Style.DIM, OutcomeCells.WHOLE_PROGRAM);
        }
        results.forEach(result -> printWrongAnswers(result.outcome()));
        byYear().print();
    }

    private YearSummary byYear() {
        YearSummary summary = new YearSummary(out);
        for (BenchResult result : results) {
            summary.add(
                    result.outcome(),
                    result.timings().total().map(Measurement::median).orElse(0L));
        }
        return summary;
    }

    private boolean hasPrograms() {
        return results.stream().anyMatch(result -> result.outcome().wholeProgram());
    }

    private void block(BenchResult result) {
        Outcome outcome = result.outcome();
        cells.printHeading(outcome);
        Table table = new Table("lrrrrrrrll");
        table.heading(
                "", "median", "spread", "samples", "cold", "allocated", compares ? "before" : "", "", "", "answer");
        for (int i = 0; i < Problems.STAGE_NAMES.size(); i++) {
            if (outcome.stages().get(i) != Stage.Absent.SKIPPED && (i > 0 || !outcome.wholeProgram())) {
                Optional<Measurement> time = result.timings().time(i);
                List<Cell> row =
                        new ArrayList<>(List.of(Cell.of(Problems.STAGE_NAMES.get(i)), median(result, i), spread(time)));
                row.add(Cell.dim(time.map(figures -> "" + figures.samples()).orElse("")));
                row.addAll(coldAndBytes(time));
                row.addAll(change(time, Optional.ofNullable(result.before().get(i))));
                row.add(
                        i > 0 && outcome.answer(Part.of(i)).isPresent()
                                ? cells.answer(outcome, Part.of(i))
                                : Cell.EMPTY);
                table.row(row);
            }
        }
        Optional<Measurement> sum = result.timings().total();
        List<Cell> last = new ArrayList<>(List.of(Cell.of("total"), bold(sum), Cell.EMPTY, Cell.EMPTY));
        if (outcome.wholeProgram()) {
            Cell runs = Cell.dim(sum.map(figures -> "" + figures.samples()).orElse(""));
            last = new ArrayList<>(List.of(Cell.of("whole program"), bold(sum), spread(sum), runs));
        }
        last.addAll(coldAndBytes(sum));
        last.addAll(change(sum, result.totalBefore()));
        table.row(last);
        table.print(out, "  ");
    }

    private void table() {
        Table table = new Table("rlrrrrrrrrrrrlll");
        table.heading(
                "day",
                labels.inputHeading(),
                "parse",
                "",
                "part 1",
                "",
                "part 2",
                "",
                "total",
                "cold",
                "allocated",
                compares ? "before" : "",
                "",
                "",
                "share");
        long slowest = results.stream()
                .flatMap(result -> result.timings().total().stream())
                .mapToLong(Measurement::median)
                .max()
                .orElse(1);
        for (BenchResult result : results) {
            List<Cell> row = new ArrayList<>(List.of(labels.day(result.outcome()), labels.input(result.outcome())));
            for (int i = 0; i < Problems.STAGE_NAMES.size(); i++) {
                row.addAll(List.of(median(result, i), spread(result.timings().time(i))));
            }
            Optional<Measurement> sum = result.timings().total();
            row.add(bold(sum));
            row.addAll(coldAndBytes(sum));
            row.addAll(change(sum, result.totalBefore()));
            row.add(sum.map(time -> share(time.median(), slowest)).orElse(Cell.EMPTY));
            row.add(new Cell(result.outcome().source().sample() ? "(sample)" : "", Style.WARNING));
            table.row(row);
        }
        List<Cell> last = new ArrayList<>(List.of(new Cell("total", Style.BOLD)));
        last.addAll(Collections.nCopies(7, Cell.EMPTY));
        last.add(bold(total));
        last.addAll(coldAndBytes(total));
        last.addAll(totalChange());
        table.row(last);
        table.print(out, "");
    }

    private Table sideBySide() {
        return new VariantTable(out, results)
                .table(
                        compares ? "change" : "",
                        result -> compares
                                ? inOneCell(change(result.timings().total(), result.totalBefore()))
                                        .get(0)
                                : Cell.EMPTY);
    }

    void printMarkdown(VariantChoice solutions) {
        (VariantTable.suits(results) ? sideBySide() : withTitles(solutions)).printMarkdown(out);
        byYear().printMarkdown();
        out.line("");
        String cores = Units.count(Runtime.getRuntime().availableProcessors(), "core");
        out.line(
                hasPrograms()
                        ? "Medians, with " + cores + ". " + OutcomeCells.WHOLE_PROGRAM
                        : "Medians after warm-up, on Java " + Runtime.version().feature() + " with " + cores + ".");
    }

    private Table withTitles(VariantChoice solutions) {
        Table table = new Table("rlrrrrl");
        List<String> heading = new ArrayList<>(List.of("Day", "Puzzle", "Parse", "Part 1", "Part 2", "Total"));
        heading.addAll(compares ? List.of("Change") : List.of());
        table.heading(heading.toArray(String[]::new));
        for (BenchResult result : results) {
            Outcome outcome = result.outcome();
            Registry registry = solutions.registryOf(VariantCase.variantOf(outcome.source()));
            String title = Titles.of(registry, outcome.source().puzzle()) + " "
                    + labels.input(outcome).text();
            List<Cell> row = new ArrayList<>(List.of(
                    labels.day(outcome),
                    Cell.of((Escapes.markdown(title.strip()) + (outcome.source().sample() ? " (sample)" : ""))
                            .strip())));
            row.addAll(List.of(
                    median(result, 0),
                    median(result, 1),
                    median(result, 2),
                    bold(result.timings().total())));
            row.addAll(inOneCell(change(result.timings().total(), result.totalBefore())));
            table.row(row);
        }
        List<Cell> last =
                new ArrayList<>(List.of(Cell.EMPTY, Cell.of("**Total**"), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
        last.add(Cell.of(total.isEmpty() ? "" : "**" + bold(total).text() + "**"));
        last.addAll(inOneCell(totalChange()));
        table.row(last);
        return table;
    }

    private List<Cell> inOneCell(List<Cell> change) {
        return compares
                ? List.of(Cell.of((change.get(1).text() + " " + change.get(2).text()).strip()))
                : List.of();
    }

    private Cell median(BenchResult result, int stage) {
        return median(cells, result, stage);
    }

    static Cell median(OutcomeCells cells, BenchResult result, int stage) {
        return result.timings()
                .time(stage)
                .map(time -> cells.time(time.median()))
                .orElseGet(() -> {
                    Stage end = result.outcome().stages().get(stage);
                    return end.status() == Status.OK ? Cell.EMPTY : cells.status(end);
                });
    }

    private Cell spread(Optional<Measurement> time) {
        return time.filter(figures -> figures.samples() > 1)
                .map(figures -> Cell.dim(out.symbol("±", "+-") + percent(figures.spread(), figures.median()) + "%"))
                .orElse(Cell.EMPTY);
    }

    private Cell bold(Optional<Measurement> time) {
        return time.map(figures -> new Cell(Units.time(figures.median(), out), Style.BOLD))
                .orElse(Cell.EMPTY);
    }

    private List<Cell> coldAndBytes(Optional<Measurement> time) {
        return time.map(figures -> List.of(
                        cells.time(figures.cold()),
                        Cell.of(hasPrograms() && figures.bytes() == 0 ? "" : Units.bytes(figures.bytes()))))
                .orElse(List.of(Cell.EMPTY, Cell.EMPTY));
    }

    /** The earlier time, the difference from it, and whether that is faster, slower or noise. */
    private List<Cell> change(Optional<Measurement> now, Optional<Measurement> before) {
        if (now.isEmpty() || before.isEmpty()) {
            return List.of(Cell.EMPTY, Cell.EMPTY, Cell.dim(compares && now.isPresent() ? "not saved" : ""));
        }
        long difference =
                percent(now.get().median() - before.get().median(), before.get().median());
        Cell word = switch (now.get().since(before.get())) {
            case FASTER -> new Cell("faster", Style.GOOD);
            case SLOWER -> new Cell("slower", Style.BAD);
            case NOISE -> Cell.dim("within noise");
        };
        return List.of(
                cells.time(before.get().median()),
                new Cell((difference > 0 ? "+" : "") + difference + "%", word.style()),
                word);
    }

    /** Totals compare only if they are of the same days. */
    private List<Cell> totalChange() {
        boolean same = results.stream().allMatch(result -> result.totalBefore().isPresent());
        return change(
                total.filter(any -> same),
                results.stream()
                        .flatMap(result -> result.totalBefore().stream())
                        .reduce(Measurement::plus));
    }

    /** The share of the total as a number, and beside the slowest day's as a bar. */
    private Cell share(long nanos, long slowest) {
        int eighths = (int) Math.round(8.0 * BAR_WIDTH * nanos / Math.max(1, slowest));
        String bar = out.symbol("█".repeat(eighths / 8) + EIGHTHS.charAt(eighths % 8), "#".repeat((eighths + 4) / 8));
        return Cell.of(String.format(
                        Locale.ROOT,
                        "%2d%% ",
                        percent(nanos, total.orElseThrow().median()))
                + bar);
    }

    private static long percent(long part, long whole) {
        return Math.round(100.0 * part / Math.max(1, whole));
    }

    private void printWrongAnswers(Outcome outcome) {
        for (Part part : Part.values()) {
            if (outcome.stage(part) instanceof Stage.Answered answered && answered.wrong()) {
                out.line(
                        Style.BAD,
                        Labels.name(outcome.source()) + ", " + part + ": " + OutcomeCells.oneLine(answered.answer())
                                + " is " + cells.verdict(outcome, part).text());
            }
        }
        cells.printPictures(outcome);
    }
}
