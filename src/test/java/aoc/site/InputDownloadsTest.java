package aoc.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.store.Puzzle;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InputDownloadsTest extends OnPuzzleSite {
    @Test
    void anInputIsAskedForOnce() {
        InputDownloads downloads = new InputDownloads(connect());
        assertThat(downloads.fetch(DAY, false)).isEqualTo(new Download.Fetched(Optional.empty()));
        assertThat(downloads.fetch(DAY, false)).isEqualTo(new Download.AlreadyStored());
        assertThat(site.mock.paths()).containsExactly("/2022/day/1/input");
    }

    @Test
    void forcingKeepsAnOldInputThatDiffers() {
        sandbox.write("inputs/2022/day01.txt", "9\n");
        assertThat(new InputDownloads(connect()).fetch(DAY, true))
                .isInstanceOfSatisfying(
                        Download.Fetched.class,
                        fetched -> assertThat(fetched.kept().orElseThrow()).hasContent("9"));
    }

    @Test
    void aDeadCookieEndsTheRequestsButAMissingDayDoesNot() {
        InputDownloads downloads = new InputDownloads(connect());
        site.mock.answer = path -> MockSite.text(path.contains("/day/1/") ? 404 : 400, "");
        assertThat(downloads.fetch(DAY, false)).isInstanceOf(Download.SiteFailed.class);
        assertThat(downloads.fetch(new Puzzle(2022, 2), false)).isInstanceOf(Download.SiteFailed.class);
        assertThat(downloads.fetch(new Puzzle(2022, 3), false)).isEqualTo(new Download.NotTried());
        assertThat(site.mock.paths()).hasSize(2);
    }
}
