package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InitAmongSolutionsTest extends OnMockSite {
    @BeforeEach
    void writeSolutions() throws IOException {
        Path year = Files.createDirectory(aoc.work.resolve("2021"));
        Files.writeString(year.resolve("day01.py"), "sys.stdin");
        Files.writeString(year.resolve("day02.py"), "sys.stdin");
    }

    @Test
    void writesTheSettingsAndNoBuildEvenWhenRunAgain() throws IOException {
        Files.deleteIfExists(aoc.work.resolve("aoc.json"));
        assertThat(aoc.run("init").out())
                .contains("Found 2 days of 2021", "\"command\": \"python3 {year}/day{dd}.py\"");
        String settings = Files.readString(aoc.work.resolve("aoc.json"));
        assertThat(settings).contains("2021", "python3 {year}/day{dd}.py");
        assertThat(aoc.run("init").out()).doesNotContain("created", "updated");
        assertThat(aoc.work.toFile().list()).doesNotContain("pom.xml", "src", ".aoc", "Day.java.template");
    }

    @Test
    void onlyProposesThemInAWorkspaceThatExists() throws IOException {
        Files.writeString(aoc.work.resolve("aoc.json"), "{\"year\": 2022}");
        assertThat(aoc.run("init").out()).contains("Found 2 days of 2021 that would run if you added");
        assertThat(aoc.work.resolve("aoc.json")).content().doesNotContain("command");
    }
}
