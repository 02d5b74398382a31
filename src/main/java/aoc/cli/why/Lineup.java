package aoc.cli.why;

import aoc.cli.common.Context;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Solutions;
import aoc.cli.common.UsageException;
import aoc.cli.common.VariantChoice;
import aoc.run.cases.VariantCase;
import aoc.run.external.CommandProgram;
import aoc.run.external.ProgramDays;
import aoc.run.stage.Solver;
import aoc.store.Puzzle;
import aoc.why.referee.MainPlayer;
import aoc.why.referee.Player;
import aoc.why.referee.ProgramPlayer;
import aoc.why.referee.WarmJvms;
import java.util.Optional;

/**
 * Which solution is on trial, and which judges it.
 *
 * @param variant the one on trial, or {@link VariantCase#PLAIN}
 * @param against the variant that judges, if it is not the bundled day
 */
record Lineup(RequestedCases requested, Puzzle puzzle, String variant, Optional<String> against) {
    /** {@code against} is the option's, or null. The day must have a solution. */
    static Lineup of(Context context, RequestedCases requested, Puzzle puzzle, String against) {
        String variant = requested.variants().namesOf(puzzle).get(0);
        if (variant.equals(VariantCase.PLAIN) && !requested.registry().isOwn(puzzle)) {
            throw new UsageException(
                    puzzle + " has no solution of yours: `aoc new " + context.argumentsFor(puzzle) + "` starts one");
        } else if (against == null) {
            return new Lineup(requested, puzzle, variant, Optional.empty());
        }
        // This refuses a name that the day lacks, and lists those that it has.
        requested.variants().runnerOf(puzzle, against);
        Optional<String> judge = VariantChoice.in(context).find(puzzle, against);
        if (judge.equals(Optional.of(variant))) {
            throw new UsageException("a variant cannot judge itself; give --against another");
        }
        return new Lineup(requested, puzzle, variant, judge);
    }

    /** @throws aoc.run.BrokenDayException if one of the two does not compile */
    void compile() {
        requested.variants().registryOf(variant).load(puzzle);
        against.ifPresent(name -> requested.variants().registryOf(name).load(puzzle));
    }

    Player day(WarmJvms jvms) {
        if (!variant.equals(VariantCase.PLAIN)) {
            return jvms.player(variant);
        }
        Optional<Solver> program = requested.registry().solverOf(puzzle);
        if (program.isEmpty()) {
            return jvms.player(WhyWorker.OWN);
        }
        Player cold = new ProgramPlayer(program.get(), puzzle);
        return mains().isPresent() ? new MainPlayer(cold, jvms.player(WhyWorker.MAIN)) : cold;
    }

    /** The workspace's mains, if the day on trial is one. */
    Optional<ProgramDays> mains() {
        return variant.equals(VariantCase.PLAIN)
                        && requested.registry().solverOf(puzzle).orElse(null) instanceof ProgramDays days
                        && !(days.program() instanceof CommandProgram)
                ? Optional.of(days)
                : Optional.empty();
    }

    Optional<Player> judge(WarmJvms jvms) {
        return against.or(() -> Optional.of(WhyWorker.BUNDLED).filter(any -> Solutions.JAR.has(puzzle)))
                .map(jvms::player);
    }

    String judgeName() {
        return against.map(name -> "the variant " + name).orElse("the bundled day");
    }
}
