package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.SiteProgress;
import aoc.cli.common.UsageException;
import aoc.cli.report.FindingsReport;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.site.PageFindings;
import aoc.site.Pages;
import aoc.site.SiteConnection;
import aoc.site.examples.Examples;
import aoc.site.page.PuzzlePage;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.SiteSamples;
import aoc.store.workspace.SiteSamples.Sample;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc examples} shows and saves the worked examples of a puzzle's page. */
@Command(
        name = "examples",
        description = {
            "List or correct the examples taken from a puzzle's page.",
            "With no option it lists them, and the page's blocks by number."
        })
public final class ExamplesCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Option(names = "--part", paramLabel = "1|2", description = "The part to change. Default: the last that is open.")
    Integer part;

    @Option(names = "--block", paramLabel = "N", description = "Make this block the part's example.")
    Integer block;

    @Option(names = "--answer", paramLabel = "TEXT", description = "The example's right answer.")
    String answer;

    @Option(names = "--add", description = "Keep the part's other examples beside --block.")
    boolean add;

    @Option(names = "--remove", description = "Drop the part's examples, or only that of --block.")
    boolean remove;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        if (remove && (add || answer != null) || add && block == null || answer != null && answer.isBlank()) {
            throw new UsageException("give --block, --answer or both; --add needs --block; --remove takes no answer");
        }
        SiteConnection connection = SiteProgress.connect(context);
        PuzzlePage page = new Pages(connection).get(puzzle, false);
        new FindingsReport(context, context.silent().out())
                .printOrThrow(puzzle, new PageFindings(connection).record(puzzle, page));
        SiteSamples samples = new SiteSamples(context.workspace(), puzzle, context.environment());
        List<String> blocks = Examples.blocks(page);
        if (block != null && (block < 1 || block > blocks.size())) {
            throw new UsageException("the page has " + blocks.size() + " blocks, so there is no block " + block);
        }
        Part open = page.shows(Part.TWO) && !puzzle.isLast() ? Part.TWO : Part.ONE;
        boolean changes = block != null || answer != null || remove;
        if (changes) {
            change(
                    samples,
                    part == null ? open : CaseOptions.partOf(part),
                    Optional.ofNullable(block).map(number -> blocks.get(number - 1)));
        }
        printSamples(context, samples.all());
        if (!changes) {
            printBlocks(context, blocks, samples.all());
            context.out()
                    .line(
                            Style.DIM,
                            "to correct: aoc examples " + context.argumentsFor(puzzle) + " --part " + open.number()
                                    + " --block N --answer TEXT");
        }
        return ExitCode.DONE;
    }

    private void change(SiteSamples samples, Part changed, Optional<String> text) {
        List<Sample> present = samples.all().stream()
                .filter(sample -> sample.answers().of(changed).isPresent())
                .toList();
        List<Sample> named = present.stream()
                .filter(sample -> text.isEmpty() || sample.holds(text.get()))
                .toList();
        if (remove) {
            named.forEach(sample -> samples.removeAnswer(sample, changed));
        } else if (named.size() == 1) {
            samples.setAnswer(named.get(0), changed, answerOr(named, changed));
        } else if (text.isEmpty()) {
            throw new UsageException(changed + " has " + present.size() + " examples, so say which with --block");
        } else {
            samples.add(text.get(), changed, answerOr(add ? List.of() : present, changed));
            if (!add) {
                present.forEach(sample -> samples.removeAnswer(sample, changed));
            }
        }
    }

    private String answerOr(List<Sample> present, Part changed) {
        if (answer == null && present.size() != 1) {
            throw new UsageException("give that block's answer with --answer");
        }
        return answer != null
                ? answer.strip()
                : present.get(0).answers().of(changed).orElseThrow();
    }

    private static void printSamples(Context context, List<Sample> samples) {
        FindingsReport findings = new FindingsReport(context, context.out());
        for (Part each : Part.values()) {
            samples.stream()
                    .filter(sample -> sample.answers().of(each).isPresent())
                    .forEach(sample -> context.out().line(findings.describe(sample, each)));
        }
        if (samples.stream().allMatch(sample -> sample.answers().isEmpty())) {
            context.out().line("no example from the page");
        }
    }

    private static void printBlocks(Context context, List<String> blocks, List<Sample> samples) {
        Table table = new Table("lrll");
        for (int i = 0; i < blocks.size(); i++) {
            String text = blocks.get(i);
            String users = samples.stream()
                    .filter(sample -> sample.holds(text))
                    .map(Sample::name)
                    .collect(Collectors.joining(" "));
            table.row(
                    Cell.dim("block"),
                    Cell.of("" + (i + 1)),
                    Cell.of(FindingsReport.preview(text)),
                    new Cell(users, Style.GOOD));
        }
        context.out().line("");
        table.print(context.out(), "");
    }
}
