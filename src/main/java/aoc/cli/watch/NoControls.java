package aoc.cli.watch;

import aoc.cli.common.Context;
import aoc.cli.term.Style;
import aoc.store.Part;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A watch with no terminal, which only a save moves on. */
record NoControls(Context context, Optional<Part> only) implements Controls {
    @Override
    public RoundOrder beginRound() {
        return new RoundOrder(only, false, Optional.empty());
    }

    @Override
    public void endRound() {
        context.out().line(Style.DIM, "waiting for a save; Ctrl-C ends the watch");
    }

    @Override
    public Next await(Duration time) {
        LockSupport.parkNanos(time.toNanos());
        return Next.WAIT;
    }
}
