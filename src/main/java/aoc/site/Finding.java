package aoc.site;

import aoc.store.Part;
import aoc.store.workspace.SiteSamples;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Something new that a puzzle's page told, and that is now recorded in the workspace. */
public sealed interface Finding {
    Part part();

    /** The part was won elsewhere, such as in a browser. Its answer is now in {@code file}. */
    record AlreadyWon(Part part, String answer, Path file) implements Finding {}

    /** {@code file} has another answer than the page's, and keeps it. */
    record OtherAnswerKept(Part part, String kept, Path file) implements Finding {}

    /** A worked example is now one of the samples. */
    record ExampleSaved(Part part, SiteSamples.Sample sample) implements Finding {}

    /** The sample may hold only with one of these parameters set. If the {@code value} is known, there is just one. */
    record NeedsParam(Part part, SiteSamples.Sample sample, List<String> params, Optional<String> value)
            implements Finding {}

    /** This many seeming examples were not saved, as the bundled day gives another answer. */
    record ExamplesDropped(Part part, int count) implements Finding {}

    /** The part's text was searched in vain. */
    record NoExample(Part part) implements Finding {}
}
