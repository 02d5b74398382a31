package aoc.site;

import java.nio.file.Path;
import java.util.Optional;

/** What came of asking for a day's input. */
public sealed interface Download {
    /** @param kept where the input that was stored before now is, if it differs */
    record Fetched(Optional<Path> kept) implements Download {}

    /** No request was needed. */
    record AlreadyStored() implements Download {}

    /** An earlier day's failure showed that a request would be in vain. */
    record NotTried() implements Download {}

    /** The site, the cookie or the network is at fault. */
    record SiteFailed(String why) implements Download {}

    /** The stored file is not an input, or the new one cannot be written. */
    record FileFailed(String why) implements Download {}

    /** Whether the input is in the workspace now. */
    default boolean succeeded() {
        return this instanceof Fetched || this instanceof AlreadyStored;
    }
}
