package aoc.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import org.junit.jupiter.api.Test;

class NewWithDeadCookieTest extends OnMockSite {
    @Test
    void theDayIsMadeAndOnlyFetchFails() {
        serve(400, "Puzzle inputs differ by user.  Please log in to get your puzzle input.");
        Result result = aoc.run("new", "2020", "3");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("has expired", "`aoc fetch 2020 3` tries again");
        assertThat(aoc.work.resolve("src/main/java/aoc/y2020/Day03.java")).exists();
        assertThat(aoc.run("fetch", "2020", "3").exit()).isEqualTo(4);
    }
}
