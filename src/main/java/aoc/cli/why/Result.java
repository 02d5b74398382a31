package aoc.cli.why;

import aoc.store.Part;
import aoc.why.Finding;
import java.util.Optional;

/** What {@code why} has to say. Nothing in it tells the real input's answer. */
sealed interface Result {
    /** A small input on which a part fails. */
    record Found(Part part, Finding finding) implements Result {}

    /** The day gives the judge's answers on the real input. */
    record Right(String message) implements Result {}

    /** There is nothing to show, and {@code message} says why. */
    record Nothing(Optional<Part> part, String message) implements Result {
        Nothing(Part part, String message) {
            this(Optional.of(part), message);
        }
    }
}
