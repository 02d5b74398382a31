package aoc.site;

import aoc.store.Part;
import aoc.store.workspace.SiteSamples;
import java.nio.file.Path;

/** Something new that a puzzle's page told, and that is now recorded in the workspace. */
public sealed interface Finding {
    Part part();

    /** The part was won elsewhere, such as in a browser. Its answer is now in {@code file}. */
    record AlreadyWon(Part part, String answer, Path file) implements Finding {}

    /** {@code file} has another answer than the page's, and keeps it. */
    record OtherAnswerKept(Part part, String kept, Path file) implements Finding {}

    /** A worked example is now one of the samples. */
    record ExampleSaved(Part part, SiteSamples.Sample sample) implements Finding {}

    /** The part's text was searched in vain. */
    record NoExample(Part part) implements Finding {}
}
