package aoc.cli.common;

import aoc.run.Registry;
import aoc.run.cases.CaseSelector;
import aoc.run.cases.CaseSource;
import aoc.run.cases.FoundCases;
import aoc.run.cases.VariantCase;
import aoc.store.Case;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The days and cases of one command. It asks {@link DaySelector} and {@link CaseSelector} for them, has missing inputs
 * downloaded, and reports what must be left out. The rest still runs.
 */
public final class RequestedCases {
    /** One event's worth. More than that is left to {@code aoc fetch}, by which the user asks for it. */
    private static final int MOST_DOWNLOADS = 25;

    private final Context context;
    private final CaseOptions options;
    private final Optional<CaseSource> asked;
    private final Solutions registry;
    private final VariantChoice variants;
    private final SelectionReport report;
    private final List<Puzzle> onSamples = new ArrayList<>();
    private MissingInputs missingInputs;
    private boolean tooManyToFetch;
    private ExitCode downloadExit = ExitCode.DONE;

    public RequestedCases(Context context, CaseOptions options) {
        this.context = context;
        this.options = options;
        asked = options.source(context.in());
        registry = new Solutions(context, options.bundled, options.command);
        variants = new VariantChoice(context, options, registry);
        report = new SelectionReport(context);
    }

    public Solutions registry() {
        return registry;
    }

    public VariantChoice variants() {
        return variants;
    }

    /** The highest exit code among the days and cases that had to be left out. */
    public ExitCode exit() {
        return report.exit().and(downloadExit);
    }

    /** The selected days that have a solution. */
    public List<Puzzle> days(Selection selection) {
        return new DaySelector(context, options, variants, report).days(selection);
    }

    public List<Case> samples(Puzzle puzzle) {
        return noted(selector(puzzle).samples());
    }

    /** What {@code test} checks. It never downloads. */
    public List<Case> toTest(Puzzle puzzle) {
        return noted(selector(puzzle).toTest(firstSolution(puzzle)));
    }

    /** As {@link #toSolve}, but it never downloads, and no sample stands in for a missing input. */
    public List<Case> toCompare(Puzzle puzzle) {
        List<Case> cases = noted(selector(puzzle).toSolve());
        if (cases.isEmpty()) {
            report.noInput(puzzle);
        }
        return cases;
    }

    /** What {@code run} and {@code bench} solve. */
    public List<Case> toSolve(List<Puzzle> days) {
        if (asked.isEmpty() && days.size() > MOST_DOWNLOADS) {
            holdBackDownloads(days);
        }
        List<Case> cases = new ArrayList<>();
        for (Puzzle puzzle : days) {
            List<Case> found = noted(selector(puzzle).toSolve());
            if (!found.isEmpty()) {
                cases.addAll(found);
            } else if (asked.isPresent()) {
                report.noCaseUnder(
                        options.sample ? context.workspace().samples() : options.casesFolder(context), puzzle);
            } else {
                cases.addAll(withoutStoredInput(puzzle));
            }
        }
        if (missingInputs != null) {
            downloadExit = missingInputs.finish();
        }
        if (days.isEmpty() && exit() == ExitCode.DONE) {
            report.leaveOut(ExitCode.FILE, options.cases + " has no case laid out as YYYY/dayDD/NAME.txt");
        }
        return cases;
    }

    /** Whether a sample had to stand in for this day's input. */
    public boolean isOnSample(Puzzle puzzle) {
        return onSamples.contains(puzzle);
    }

    /** Says how to get one's own answers, if a sample had to stand in for an input. */
    public void explainSamples() {
        if (!onSamples.isEmpty()) {
            report.ranOnSample(onSamples.get(0));
        }
    }

    private void holdBackDownloads(List<Puzzle> days) {
        long missing = days.stream()
                .filter(puzzle -> context.files().input(puzzle).isEmpty())
                .count();
        tooManyToFetch = missing > MOST_DOWNLOADS && missingInputs().canFetch();
        if (tooManyToFetch) {
            report.tooManyToFetch(
                    missing,
                    new Years(days.get(0).year(), days.get(days.size() - 1).year()));
        }
    }

    private MissingInputs missingInputs() {
        if (missingInputs == null) {
            missingInputs = new MissingInputs(context);
        }
        return missingInputs;
    }

    private List<Case> withoutStoredInput(Puzzle puzzle) {
        if (!tooManyToFetch && missingInputs().canFetch()) {
            return missingInputs.fetch(puzzle);
        }
        List<Case> sample = noted(selector(puzzle).inPlaceOfInput());
        if (!sample.isEmpty()) {
            onSamples.add(puzzle);
            return sample;
        }
        List<Case> empty = selector(puzzle).emptyCaseIfBroken(firstSolution(puzzle));
        if (empty.isEmpty()) {
            report.noInputOrSample(puzzle);
        }
        return empty;
    }

    private Registry firstSolution(Puzzle puzzle) {
        List<String> names = variants.namesOf(puzzle);
        return names.isEmpty() ? registry : variants.registryOf(names.get(0));
    }

    private CaseSelector selector(Puzzle puzzle) {
        boolean isOwn = options.variant != null && !variants.namesOf(puzzle).equals(List.of(VariantCase.PLAIN))
                || registry.isOwn(puzzle);
        return new CaseSelector(context.workspace(), context.environment(), asked, puzzle, isOwn);
    }

    private List<Case> noted(FoundCases found) {
        report.note(found.notes());
        return found.cases();
    }
}
