package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.PuzzleSite;
import aoc.cli.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmitOwnFileTest {
    @Test
    void theFileThatReadsNamesIsSolvedWithNoDownloadAndItsStarIsTiedToItsText(@TempDir Path folder) {
        Sandbox aoc = new Sandbox(folder);
        aoc.write("aoc.json", "{\"year\": 2022, \"reads\": \"data/{dd}.in\"}");
        aoc.write("data/01.in", "1\n\n2\n\n3\n");
        try (PuzzleSite site = new PuzzleSite(aoc)) {
            site.verdict = PuzzleSite.saying(PuzzleSite.RIGHT);
            site.stars = 1;

            assertThat(aoc.run("submit", "1").exit()).isZero();
            assertThat(site.forms()).containsExactly("level=1&answer=3");
            assertThat(site.mock.paths()).doesNotContain("/2022/day/1/input");
            assertThat(aoc.run("test", "1").out()).containsPattern("pass +data/01.in +part 1");

            aoc.write("data/01.in", "1\n\n2\n\n4\n");
            assertThat(aoc.run("run", "1").exit()).isZero();
        }
    }
}
