package aoc.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.MockSite;
import aoc.store.Part;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PageFindingsTest extends OnPuzzleSite {
    @Test
    void answersAndExamplesAreFoundOnceAndAFinalPageIsNotAskedForAgain() {
        storeInput();
        site.stars = 2;
        PageFindings findings = new PageFindings(connect());
        Path record = sandbox.work.resolve("inputs/2022/day01.json");
        assertThat(findings.update(DAY, true).findings())
                .startsWith(
                        new Finding.AlreadyWon(Part.ONE, "3", record), new Finding.AlreadyWon(Part.TWO, "6", record))
                .filteredOn(Finding.ExampleSaved.class::isInstance)
                .extracting(Finding::part)
                .containsExactly(Part.ONE, Part.TWO);
        assertThat(findings.update(DAY, false).findings()).isEmpty();
        assertThat(site.mock.paths()).hasSize(1);
    }

    @Test
    void aPageThatCannotBeHadIsAResultAndNotAnException() {
        site.mock.answer = path -> MockSite.text(404, "");
        assertThat(new PageFindings(connect()).refresh(DAY))
                .isInstanceOfSatisfying(
                        PageResult.Failed.class,
                        failed -> assertThat(failed.cause()).hasMessageContaining("HTTP 404"));
    }
}
