package aoc.cli.why;

import aoc.api.Input;
import aoc.cli.common.Context;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.workspace.Bundle;
import aoc.store.workspace.WhySamples;
import aoc.why.Candidate;
import aoc.why.Finding;
import aoc.why.Samples;
import aoc.why.Search;
import aoc.why.Verdict;
import aoc.why.referee.Attempt;
import aoc.why.referee.Attempt.End;
import aoc.why.referee.Match;
import aoc.why.referee.Pieces;
import aoc.why.referee.Player;
import aoc.why.referee.WarmJvms;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the first part that fails on the real input, and has it searched. Another thread may ask how far it has got. */
final class Inquiry {
    private static final String MORE_TIME = "; --seconds gives it longer";
    /** A variant is often a brute force, which no wait would get through the real input. It has this share of the time. */
    private static final int VARIANT_SHARE = 6;
    /** The bundled samples have this share of the time, as some days are slow on any input. */
    private static final int BUNDLED_SHARE = 10;

    private final Context context;
    private final Lineup lineup;
    private final WarmJvms jvms;
    private final Case source;
    private final Candidate real;
    private final long deadline;
    private volatile Supplier<Result> soFar =
            () -> new Result.Nothing(Optional.empty(), "there was no time to run your day" + MORE_TIME);
    private volatile Supplier<String> progress = () -> "compiling";
    private volatile Optional<Search> search = Optional.empty();

    /** {@code deadline} is by {@link System#nanoTime}. */
    Inquiry(Context context, Lineup lineup, WarmJvms jvms, Case source, Map<String, String> params, long deadline) {
        this.context = context;
        this.lineup = lineup;
        this.jvms = jvms;
        this.source = source;
        this.deadline = deadline;
        real = candidateOf(source.read(), params);
    }

    Result soFar() {
        return soFar.get();
    }

    String progress() {
        return progress.get();
    }

    int tried() {
        return search.map(Search::tried).orElse(0);
    }

    Result run(List<Part> parts) {
        lineup.compile();
        Player day = lineup.day(jvms);
        Optional<Player> judge = lineup.judge(jvms);
        List<Part> right = new ArrayList<>();
        List<Result> doubts = new ArrayList<>();
        for (Part part : parts) {
            progress = () -> "running " + part + " on " + source.name();
            soFar = () -> tooSlow(part);
            Duration judgeLimit = left().dividedBy(lineup.against().isPresent() ? VARIANT_SHARE : 1);
            Match match = new Match(day, judge, part, real, left(), judgeLimit);
            Verdict verdict = match.verdictOnReal();
            if (fails(verdict)) {
                return search(match, real, verdict);
            } else if (verdict instanceof Verdict.Right) {
                right.add(part);
            } else if (match.dayOnReal().end() == End.ANSWERED) {
                Optional<Result> found = searchWithoutVerdict(match, parts.size() - parts.indexOf(part));
                if (found.isPresent()) {
                    return found.get();
                }
                doubts.add(noVerdict(match));
            } else if (match.dayOnReal().end() != End.UNIMPLEMENTED || right.isEmpty() && doubts.isEmpty()) {
                return noAnswer(part, match.dayOnReal());
            }
        }
        return doubts.isEmpty() ? noFailure(right, parts, judge.isPresent()) : doubts.get(0);
    }

    private Result search(Match match, Candidate start, Verdict failure) {
        Part part = match.part();
        String fault = part + (failure instanceof Verdict.Crash ? " crashes" : " is wrong");
        Result none = new Result.Nothing(
                part,
                fault + " on " + source.name() + ", but no input was found that shows it and is small enough to keep"
                        + " the answer secret" + MORE_TIME);
        soFar = () -> none;
        Samples samples = new Samples(ownSamples(match, start), bundledSamples(match, start));
        progress = () -> fault + "; " + tried() + " inputs tried";
        Search started = new Search(match, start, failure, samples, left(), finding -> {
            String size = WhyReport.sizeOf(finding.candidate().text());
            progress = () -> fault + "; down to " + size + "; " + tried() + " inputs tried";
        });
        search = Optional.of(started);
        // A sample is no secret, and a piece of the real input may be small enough as it is.
        Optional<Finding> piece =
                Optional.of(new Finding(start, failure)).filter(any -> source.sample() || Pieces.isSmall(start, real));
        soFar = () -> started.best()
                .or(() -> piece)
                .<Result>map(finding -> new Result.Found(part, finding))
                .orElse(none);
        started.run();
        return soFar();
    }

    /** The judge cannot do the real input, but it may do a piece of it on which the day is wrong. */
    private Optional<Result> searchWithoutVerdict(Match match, int partsLeft) {
        soFar = () -> noVerdict(match);
        progress = () -> lineup.judgeName() + " has no answer to " + match.part() + "; trying pieces of the input";
        long end = System.nanoTime() + left().toNanos() / (partsLeft + 1);
        for (Candidate piece : Pieces.of(real)) {
            if (System.nanoTime() - end > 0) {
                break;
            } else if (match.verdictOn(piece) instanceof Verdict.Wrong wrong) {
                return Optional.of(search(match, piece, wrong));
            }
        }
        return Optional.empty();
    }

    /** It also mentions each that fails already, since that one may be all that the user needs. */
    private List<Finding> ownSamples(Match match, Candidate start) {
        List<Finding> samples = new ArrayList<>();
        for (Case sample : context.files().samples(lineup.puzzle())) {
            try {
                Case.Contents contents = sample.read();
                Candidate candidate = candidateOf(contents, Map.of());
                // An earlier finding is no example of what real inputs look like, and must not change the next.
                boolean example = !WhySamples.isOne(sample) && !candidate.text().equals(start.text());
                Verdict verdict = example ? match.verdictOnSample(candidate) : match.verdictOn(candidate);
                if (contents.answers().of(match.part()).isPresent() && fails(verdict)) {
                    context.note(match.part() + " already fails on " + sample.name());
                }
                if (example) {
                    samples.add(new Finding(candidate, verdict));
                }
            } catch (FileException e) {
                context.note(e.getMessage());
            }
        }
        return samples;
    }

    private List<Finding> bundledSamples(Match match, Candidate start) {
        List<Finding> samples = new ArrayList<>();
        long end = System.nanoTime() + left().toNanos() / BUNDLED_SHARE;
        for (Case sample : Bundle.samples(lineup.puzzle())) {
            Case.Contents contents = sample.read();
            Candidate candidate = candidateOf(contents, Map.of());
            if (System.nanoTime() - end < 0
                    && contents.answers().of(match.part()).isPresent()
                    && !candidate.text().equals(start.text())) {
                samples.add(new Finding(candidate, match.verdictOnSample(candidate)));
            }
        }
        return samples;
    }

    private Result noFailure(List<Part> right, List<Part> asked, boolean judged) {
        if (!judged) {
            return new Result.Nothing(
                    Optional.empty(),
                    "your day does not crash on " + source.name() + ", and there is no bundled day to judge its"
                            + " answers. Write a variant that is plainly right, such as a brute force in Day%02dSlow.java,"
                                    .formatted(lineup.puzzle().day())
                            + " and add --against Slow");
        }
        String parts = right.stream().map(Part::toString).collect(Collectors.joining(" and "));
        return new Result.Right(parts + (right.size() > 1 ? " are" : " is") + " right on " + source.name() + ": "
                + lineup.judgeName() + " agrees" + (right.size() < asked.size() ? ". Part 2 is not written" : ""));
    }

    private Result noVerdict(Match match) {
        boolean late = match.judgeOnReal().orElseThrow().end() == End.OUT_OF_TIME;
        return new Result.Nothing(
                match.part(),
                lineup.judgeName() + (late ? " is too slow for " : " has no answer to ") + match.part() + " of "
                        + source.name() + ", and no piece of it was found on which the two differ"
                        + (late ? MORE_TIME : "; is it this day's input, and whole?"));
    }

    private Result noAnswer(Part part, Attempt attempt) {
        return switch (attempt.end()) {
            case UNIMPLEMENTED -> new Result.Nothing(part, part + " is not written yet");
            case OUT_OF_TIME -> tooSlow(part);
            default -> new Result.Nothing(part, part + " gives no answer on " + source.name() + ": " + attempt.text());
        };
    }

    private Result tooSlow(Part part) {
        return new Result.Nothing(
                part,
                part + " did not finish on " + source.name() + ", so there is no answer to judge" + MORE_TIME
                        + ", and `aoc run " + context.argumentsFor(lineup.puzzle())
                        + " --timeout 5` shows where it is stuck");
    }

    private Duration left() {
        return Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
    }

    private static boolean fails(Verdict verdict) {
        return verdict instanceof Verdict.Wrong || verdict instanceof Verdict.Crash;
    }

    private static Candidate candidateOf(Case.Contents contents, Map<String, String> overrides) {
        Map<String, String> params = new HashMap<>(contents.params());
        params.putAll(overrides);
        params.remove(WhySamples.MUST_RUN);
        return new Candidate(Input.of(contents.text()).text() + "\n", Map.copyOf(params));
    }
}
