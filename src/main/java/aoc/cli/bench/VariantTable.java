package aoc.cli.bench;

import aoc.cli.common.Labels;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.Problems;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.bench.BenchResult;
import aoc.run.bench.Measurement;
import aoc.run.cases.VariantCase;
import aoc.store.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The solutions of a day side by side. Each time has its ratio to that of the first solution on the same input. */
record VariantTable(Terminal out, List<BenchResult> results) {
    /** Whether any input was timed with more than one solution. */
    static boolean suits(List<BenchResult> results) {
        return results.stream().anyMatch(result -> firstOn(result, results) != result);
    }

    private static BenchResult firstOn(BenchResult result, List<BenchResult> results) {
        Case source = result.outcome().source();
        return results.stream()
                .filter(other -> VariantCase.sameInput(other.outcome().source(), source))
                .findFirst()
                .orElseThrow();
    }

    /** A stage's ratio, unless this is the first solution itself or either has no time. */
    static Optional<Double> ratio(BenchResult result, List<BenchResult> results, int stage) {
        BenchResult first = firstOn(result, results);
        return first == result
                ? Optional.empty()
                : ratio(result.timings().time(stage), first.timings().time(stage));
    }

    /** Totals compare only if they are of the same stages. */
    static Optional<Double> totalRatio(BenchResult result, List<BenchResult> results) {
        BenchResult first = firstOn(result, results);
        return first == result
                        || !first.timings()
                                .times()
                                .keySet()
                                .equals(result.timings().times().keySet())
                ? Optional.empty()
                : ratio(result.timings().total(), first.timings().total());
    }

    private static Optional<Double> ratio(Optional<Measurement> time, Optional<Measurement> base) {
        return time.flatMap(own -> base.map(other -> (double) Math.max(1, own.median()) / Math.max(1, other.median())));
    }

    /** {@code change} gives the last cell of a row, under {@code changeHeading}. */
    Table table(String changeHeading, Function<BenchResult, Cell> change) {
        Labels labels = new Labels(results.stream().map(BenchResult::outcome).toList());
        Table table = new Table("rlrrrrrrrrrll");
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
                "",
                "allocated",
                changeHeading,
                "");
        for (BenchResult result : results) {
            List<Cell> row = new ArrayList<>(List.of(labels.day(result.outcome()), labels.input(result.outcome())));
            for (int i = 0; i < Problems.STAGE_NAMES.size(); i++) {
                row.add(median(result, i));
                row.add(times(ratio(result, results, i)));
            }
            Optional<Measurement> total = result.timings().total();
            row.add(total.map(time -> new Cell(Units.time(time.median(), out), Style.BOLD))
                    .orElse(Cell.EMPTY));
            row.add(times(totalRatio(result, results)));
            // What a program allocates is not known.
            row.add(total.filter(time -> time.bytes() > 0)
                    .map(time -> Cell.of(Units.bytes(time.bytes())))
                    .orElse(Cell.EMPTY));
            row.add(change.apply(result));
            row.add(new Cell(result.outcome().source().sample() ? "(sample)" : "", Style.WARNING));
            table.row(row);
        }
        return table;
    }

    private Cell median(BenchResult result, int stage) {
        return BenchReport.median(new OutcomeCells(out), result, stage);
    }

    private Cell times(Optional<Double> ratio) {
        return ratio.map(value -> Cell.of(figure(value) + out.symbol("×", "x"))).orElse(Cell.EMPTY);
    }

    /** At least two digits that are not leading zeros, however far from 1 the ratio is. */
    private static String figure(double ratio) {
        int decimals = ratio >= 100 ? 0 : ratio >= 10 ? 1 : Math.max(2, 1 - (int) Math.floor(Math.log10(ratio)));
        return String.format(Locale.ROOT, "%." + decimals + "f", ratio);
    }
}
