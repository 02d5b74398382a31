package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @Test
    void showsEachStageAndATotal() {
        Result result = aoc.run("bench", "14", "--time", "0.05");
        assertThat(result.exit()).isZero();
        assertThat(result.out()).contains("median", "spread", "samples", "parse", "part 2", "total", "93 (sample)");
        assertThat(aoc.run("bench", "1-2", "--time", "0.02").out()).containsPattern("\ntotal +[0-9.]+ .?s");
    }

    @Test
    void aWrongAnswerGetsNoTime() {
        aoc.write("inputs/2022/day01.txt", "1\n\n2\n\n3");
        aoc.write("inputs/2022/day01.json", "{\"part1\": \"3\", \"part2\": \"7\"}");
        Result result = aoc.run("bench", "1", "--time", "0.05", "--json");
        JsonNode day = result.json().at("/results/0");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(day.at("/part1/samples").asInt()).isPositive();
        assertThat(day.at("/part2/status").asText()).isEqualTo("wrong");
        assertThat(day.get("part2").has("nanos")).isFalse();
        assertThat(aoc.run("bench", "1", "--time", "0.01").out()).contains("part 2: 6 is wrong, expected 7");
    }
}
