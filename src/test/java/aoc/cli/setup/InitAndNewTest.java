package aoc.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.cli.Sandbox;
import aoc.cli.Sandbox.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitAndNewTest {
    private Sandbox aoc;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        aoc = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-01T04:59:59Z, 2025", "2026-12-01T05:00:00Z, 2026", "2027-01-05T00:00:00Z, 2026"})
    void theYearIsTheNewestEvent(Instant now, int year) {
        aoc.clock = Clock.fixed(now, ZoneId.of("Asia/Tokyo"));
        assertThat(aoc.run("init", "a/b").exit()).isZero();
        assertThat(aoc.read("a/b/aoc.json")).isEqualTo("{\n  \"year\": " + year + ",\n  \"bundled\": false\n}\n");
    }

    @Test
    void initAddsToWhatIsThereAndReplacesNothing() {
        aoc.write("aoc.json", "{\"year\": 2019, \"mine\": [1]}");
        aoc.write(".gitignore", "*.log");
        aoc.write("pom.xml", "mine");
        aoc.run("init");
        assertThat(aoc.read("aoc.json")).contains("2019", "mine", "\"bundled\": false");
        assertThat(aoc.read(".gitignore")).startsWith("*.log\n").contains("\n.aoc-session\n", "\n/inputs/\n", "site-*");
        assertThat(aoc.read("pom.xml")).isEqualTo("mine");
        assertThat(aoc.run("init").out()).doesNotContain("created", "updated");
        assertThat(aoc.run("init", "--year", "1999").exit()).isEqualTo(2);
    }

    @Test
    void theLibraryHoldsTheToolkitAndNoSolution() throws IOException {
        aoc.run("init");
        try (ZipFile jar = new ZipFile(aoc.work.resolve(".aoc/aoc-library.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("aoc/api/Solution.class", "aoc/kit/hex/Hex.class")
                    .noneMatch(name -> name.startsWith("aoc/y"));
        }
    }

    @Test
    void aNewDayIsFetchedAndRunsAsUnimplemented() {
        aoc.run("init");
        try (MockSite site = new MockSite(aoc)) {
            assertThat(aoc.run("new", "3").out()).contains("aoc/y2025/Day03.java", "fetched  inputs/2025/day03.txt");
            assertThat(aoc.run("new", "2026", "3").err()).contains("has not unlocked");
            assertThat(site.paths()).allMatch(path -> path.startsWith("/2025/day/3"));
        }
        Result result = aoc.run("run", "3");
        assertThat(result.out()).contains("unimplemented");
        assertThat(result.exit()).isZero();
        assertThat(aoc.run("test", "3").out()).endsWith("nothing to check\n");
    }

    @Test
    void newUsesTheWorkspacesTemplateAndOverwritesNothing() {
        aoc.write("Day.java.template", "{{package}} {{class}} {{year}} {{day}}");
        aoc.write("samples/2020/day07/example.txt", "mine");
        aoc.run("new", "2020", "7");
        aoc.write("Day.java.template", "another");
        assertThat(aoc.run("new", "2020", "7").out()).doesNotContain("created");
        assertThat(aoc.read("src/main/java/aoc/y2020/Day07.java")).isEqualTo("aoc.y2020 Day07 2020 7");
        assertThat(aoc.read("samples/2020/day07/example.txt")).isEqualTo("mine");
        assertThat(aoc.run("new", "2025", "13").exit()).isEqualTo(2);
    }
}
