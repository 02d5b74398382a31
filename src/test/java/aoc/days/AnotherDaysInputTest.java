package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import aoc.api.InputException;
import aoc.store.Part;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AnotherDaysInputTest {
    /** Where one day's input can be, by the rules, a legal input of another. */
    private static final Set<String> SAME_FORMAT = Set.of(
            // Lines of digits.
            "2022 day 1 reads 2022 day 8",
            "2022 day 1 reads 2022 day 20",
            "2022 day 8 reads 2022 day 20",
            "2022 day 20 reads 2022 day 8",
            // One line of letters may be a rucksack.
            "2022 day 3 reads 2022 day 6");

    @TestFactory
    Stream<DynamicTest> everyDayRejectsTheFirstSampleOfEveryOther() throws IOException {
        List<BundledDay> days = BundledDay.all();
        assertThat(days).hasSizeGreaterThan(1);
        return days.stream()
                .map(owner -> DynamicTest.dynamicTest(owner.puzzle().toString(), () -> offerSample(owner, days)));
    }

    private static void offerSample(BundledDay owner, List<BundledDay> days) throws IOException {
        Sample sample = owner.samples().get(0);
        SoftAssertions softly = new SoftAssertions();
        for (BundledDay reader : days) {
            String pair = reader.puzzle() + " reads " + owner.puzzle();
            if (reader.equals(owner) || SAME_FORMAT.contains(pair)) {
                continue;
            }
            for (Part part : reader.parts()) {
                softly.assertThat(catchThrowable(() -> reader.answer(part, sample.input())))
                        .as("%s, %s", pair, part)
                        .isInstanceOf(InputException.class);
            }
        }
        softly.assertAll();
    }
}
