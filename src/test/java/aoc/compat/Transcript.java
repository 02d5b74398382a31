package aoc.compat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;

/** What a release did in its stored workspace, one command after another, at about the instant {@code time}. */
record Transcript(String time, List<Step> steps) {
    /** What the site says to any answer while the commands run. */
    static final String VERDICT = "That's not the right answer; your answer is too low.";

    /**
     * All that a script can rely on.
     *
     * @param output the JSON that was printed, or the picture that {@code show} drew; other text is for people
     * @param sent the answers that reached the site
     */
    record Step(String command, int exit, JsonNode output, List<String> sent) {
        static Step of(String command, Result result, PuzzleSite site) {
            JsonNode output = NullNode.getInstance();
            if (command.contains("--json") && !result.out().isEmpty()) {
                output = result.json();
            } else if (command.startsWith("show")) {
                output = TextNode.valueOf(result.out());
            }
            Step step = new Step(command, result.exit(), output, site.forms());
            site.mock.requests.clear();
            return step;
        }
    }
}
