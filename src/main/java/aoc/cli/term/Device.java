package aoc.cli.term;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The terminal behind a standard stream, as JLine reaches it. */
interface Device {
    /** What becomes of what is typed. Ctrl-C works in each. */
    enum Mode {
        /** As it was found. */
        USUAL,
        HIDDEN_LINES,
        SINGLE_KEYS
    }

    /** Gives nothing if descriptor 0, 1 or 2 is not a terminal, or cannot be reached. */
    static Optional<Device> of(int descriptor) {
        return WindowsConsole.IS_WINDOWS ? WindowsConsole.open(descriptor) : UnixTerminal.open(descriptor);
    }

    void set(Mode mode) throws IOException;

    Screen size() throws IOException;

    /** The next character that was typed, or {@link Keys#NONE} at once, so that no read is left to rob a pager. */
    int poll(InputStream in) throws IOException;
}
