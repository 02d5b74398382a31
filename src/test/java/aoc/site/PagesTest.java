package aoc.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.store.Part;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PagesTest extends OnPuzzleSite {
    @Test
    void aPageWithoutPartTwoIsTrustedForTenMinutes() {
        sandbox.clock = Clock.systemUTC();
        new Pages(connect()).get(DAY, false);
        site.stars = 1;
        sandbox.clock = Clock.offset(sandbox.clock, Duration.ofMinutes(9));
        assertThat(new Pages(connect()).get(DAY, false).shows(Part.TWO)).isFalse();
        sandbox.clock = Clock.offset(sandbox.clock, Duration.ofMinutes(2));
        assertThat(new Pages(connect()).get(DAY, false).shows(Part.TWO)).isTrue();
        assertThat(site.mock.paths()).hasSize(2);
    }

    @Test
    void askingForPartTwoMakesARequestOnlyWhileItIsMissing() {
        sandbox.clock = Clock.systemUTC();
        Pages pages = new Pages(connect());
        pages.get(DAY, false);
        site.stars = 1;
        assertThat(pages.getWithPartTwo(DAY, false).shows(Part.TWO)).isTrue();
        pages.getWithPartTwo(DAY, false);
        assertThat(site.mock.paths()).hasSize(2);
    }

    @Test
    void theStoredPageServesWhenTheSiteFails() {
        Pages pages = new Pages(connect());
        pages.get(DAY, false);
        site.mock.answer = path -> MockSite.text(404, "");
        assertThat(pages.get(DAY, true).shows(Part.ONE)).isTrue();
        assertThat(notes).anyMatch(note -> note.startsWith("this is the stored page"));
    }
}
