package aoc.cli.watch;

import java.time.Duration;

/** The user's side of a {@link Watch}: keys on a terminal, and nothing but saves through a pipe. */
interface Controls {
    /** What the loop does next. */
    enum Next {
        WAIT,
        RUN,
        /** Run, leaving what is on the screen. */
        RUN_BELOW,
        QUIT
    }

    /** A new round begins, which outdates whatever the last one found. */
    RoundOrder beginRound();

    /** The round has ended by itself, or could not start. */
    void endRound();

    /** Waits up to this long for the user, and does what they ask. */
    Next await(Duration time);
}
