package aoc.compat;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import aoc.compat.Transcript.Step;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written against a release keeps working, and what was stored with it opens whole. */
class ReleasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Measurements differ from run to run, and the wording of a message is free. Only their types must stay. */
    private static final Pattern VARIES =
            Pattern.compile(".*/(nanos|(spread|low|high|cold|yardstick)Nanos|samples|jvms|bytes|change|message)");

    @ParameterizedTest
    @MethodSource("aoc.compat.Release#all")
    void everyPublicSignatureIsStillThere(Release release) throws Exception {
        List<String> released = Files.readAllLines(release.signatures());
        Set<String> missing = new HashSet<>(released);
        for (String name :
                released.stream().map(line -> line.split(":")[0]).distinct().toList()) {
            missing.removeAll(Signatures.of(Class.forName(name)));
        }
        assertThat(released).isNotEmpty();
        assertThat(missing).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("aoc.compat.Release#all")
    void programsCompileAndPrintTheSame(Release release, @TempDir Path folder) throws Exception {
        Map<Path, String> outputs = Programs.outputs(release, System.getProperty("java.class.path"), folder);
        assertThat(outputs).isNotEmpty();
        outputs.forEach((recorded, output) -> assertThat(recorded).hasContent(output));
    }

    @ParameterizedTest
    @MethodSource("aoc.compat.Release#all")
    void theStoredWorkspaceGivesTheSameResultsAndLosesNothing(Release release, @TempDir Path folder) throws Exception {
        Transcript transcript = JSON.readValue(release.transcript().toFile(), Transcript.class);
        Sandbox sandbox = new Sandbox(folder);
        sandbox.clock = Clock.fixed(Instant.parse(transcript.time()), ZoneOffset.UTC);
        Release.copy(release.workspace(), sandbox.work);
        try (PuzzleSite site = new PuzzleSite(sandbox)) {
            site.stars = 1;
            site.verdict = PuzzleSite.saying(Transcript.VERDICT);
            for (Step then : transcript.steps()) {
                Result result = sandbox.run(then.command().split(" "));
                assertThat(site.mock.inputPaths()).as(then.command()).isEmpty();
                Step now = Step.of(then.command(), result, site);
                assertThat(now.exit()).as("%s: %s", then.command(), result).isEqualTo(then.exit());
                assertThat(now.sent()).as(then.command()).isEqualTo(then.sent());
                assertHolds(then.command(), now.output(), then.output(), false);
            }
        }
        assertNothingIsLost(release.workspace(), sandbox.work);
    }

    private static void assertNothingIsLost(Path stored, Path used) throws IOException {
        for (Path then : Release.filesIn(stored)) {
            Path now = used.resolve(stored.relativize(then));
            if (then.toString().endsWith(".json")) {
                assertHolds(now.toString(), JSON.readTree(now.toFile()), JSON.readTree(then.toFile()), true);
            } else {
                assertThat(now).hasSameBinaryContentAs(then);
            }
        }
    }

    /** Fields may be added. In a stored file every value must stay, and a list, such as the guesses, may grow. */
    private static void assertHolds(String path, JsonNode now, JsonNode then, boolean stored) {
        if (path.startsWith("bench") && path.endsWith("/notes") && now.isMissingNode()) {
            // Whether the JIT has come to rest is a measurement too.
            return;
        }
        assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.properties()
                    .forEach(field -> assertHolds(
                            path + "/" + field.getKey(), now.path(field.getKey()), field.getValue(), stored));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isBetween(then.size(), stored ? Integer.MAX_VALUE : then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(path + "/" + i, now.get(i), then.get(i), stored);
            }
        } else if (path.endsWith("/lockedUntil")) {
            assertThat(Instant.parse(now.asText())).as(path).isAfterOrEqualTo(Instant.parse(then.asText()));
        } else if (stored || !VARIES.matcher(path).matches()) {
            assertThat(now.asText()).as(path).isEqualTo(then.asText());
        }
    }
}
