package aoc.run.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.run.Stage;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedBenchmarkTest {
    private static final Puzzle DAY = new Puzzle(2022, 14);
    private static final Measurement SLOW = new Measurement(900, 20, 880, 930, 41, 5000, 64, 3, 77);
    private static final Measurement FAST = new Measurement(100, 2, 98, 103, 400, 700, 0, 5, 76);

    @TempDir
    Path root;

    private SavedBenchmark open(String name) {
        Clock clock = Clock.fixed(Instant.parse("2022-12-14T05:00:01.5Z"), ZoneOffset.UTC);
        return new SavedBenchmark(new Workspace(root), new Environment(Map.of(), root, root, clock), name);
    }

    private void store(String json) throws IOException {
        Files.writeString(
                Files.createDirectories(root.resolve(".aoc/benchmarks")).resolve("old.json"), json);
    }

    private static BenchResult result(String fingerprint, CaseTimings timings) {
        Case source = Case.of(DAY, "in.txt", "text", Answers.NONE);
        return new BenchResult(timings.outcome(source, Answers.NONE), timings, fingerprint, Map.of(), Optional.empty());
    }

    private static BenchResult result(String fingerprint, Map<Integer, Measurement> times) {
        Stage answered = new Stage.Answered("the-answer", false, 1);
        return result(fingerprint, new CaseTimings(List.of(new Stage.Parsed(1), answered, answered), List.of(), times));
    }

    @Test
    void figuresComeBackOnlyForTheSameDayAndInput() {
        assertThat(open("old").save(List.of(result("a", Map.of(0, FAST, 2, SLOW)))))
                .isEqualTo(1);
        SavedBenchmark saved = open("old").mustExist();
        assertThat(saved.of(DAY, "a")).isEqualTo(Map.of(0, FAST, 2, SLOW));
        assertThat(saved.of(DAY, "b")).isEmpty();
        assertThat(saved.of(new Puzzle(2021, 14), "a")).isEmpty();
        assertThat(saved.otherJava(DAY, "a")).isEmpty();
        assertThat(saved.file()).content().contains("\"2022-12-14T05:00:01Z\"").doesNotContain("the-answer");
    }

    @Test
    void savingAgainReplacesOnlyTheStagesThatWereMeasured() {
        open("old").save(List.of(result("a", Map.of(1, SLOW, 2, SLOW)), result("b", Map.of(1, SLOW))));
        open("old").save(List.of(result("a", Map.of(1, FAST))));
        assertThat(open("old").of(DAY, "a")).isEqualTo(Map.of(1, FAST, 2, SLOW));
        assertThat(open("old").of(DAY, "b")).isEqualTo(Map.of(1, SLOW));
    }

    @Test
    void aFileFromAnotherJavaOpensAndKeepsItsUnknownKeys() throws IOException {
        store("""
                {"format": 1, "mine": true, "results": [{"year": 2022, "day": 14, "fingerprint": "a", "java": "11",
                  "part1": {"nanos": 1, "spreadNanos": 2, "lowNanos": 3, "highNanos": 4, "samples": 5,
                            "coldNanos": 6, "bytes": 7, "jvms": 8}}]}""");
        SavedBenchmark saved = open("old");
        assertThat(saved.of(DAY, "a")).isEqualTo(Map.of(1, new Measurement(1, 2, 3, 4, 5, 6, 7, 8, 0)));
        assertThat(saved.otherJava(DAY, "a")).contains("11");
        saved.save(List.of(result("b", Map.of(1, FAST))));
        assertThat(saved.file()).content().contains("\"mine\": true");
    }

    @Test
    void aFailedCaseWritesNothing() {
        SavedBenchmark saved = open("new");
        assertThat(saved.save(List.of(result("a", CaseTimings.failed(Stage.Fault.BUILD, "broken")))))
                .isZero();
        assertThat(saved.file()).doesNotExist();
    }

    @Test
    void aMissingNameIsAnsweredWithThoseThatExist() throws IOException {
        store("{}");
        assertThatThrownBy(open("typo")::mustExist)
                .isInstanceOf(FileException.class)
                .hasMessageContaining("there are old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 2}                                                                    | a later release
            {"results": 3}                                                                   | must be a list
            {"results": [{"year": 2022, "day": 14, "fingerprint": "a", "parse": {}}]}        | whole number "nanos"
            """)
    void aFileThatCannotBeUnderstoodIsRefused(String json, String message) throws IOException {
        store(json);
        assertThatThrownBy(() -> open("old").of(DAY, "a"))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../x", ".hidden", "a b"})
    void aNameMustBeFitForAFile(String name) {
        assertThatThrownBy(() -> open(name)).isInstanceOf(IllegalArgumentException.class);
    }
}
