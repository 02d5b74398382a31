package aoc.cli.term;

import java.time.Duration;

/** Single keys as they are pressed, unechoed. Ctrl-C still ends the command, and output is written as usual. */
public interface Keys extends AutoCloseable {
    /** No key was pressed in time. */
    int NONE = -2;

    /** The terminal has gone, and no key will come. */
    int END = -1;

    /** The next key's character, {@link #NONE} or {@link #END}. Enter is {@code \n}; arrows and the like are ignored. */
    int read(Duration timeout);

    /** Gives the terminal its modes back. */
    @Override
    default void close() {}
}
