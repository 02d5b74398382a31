package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Title;
import aoc.store.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every bundled day must do. {@code -Ddays=2023/01,2024} chooses some days or years. */
class EveryDayTest {
    /** Days whose input may hold any character, so that another day's input can be a legal one. */
    private static final Set<String> FREE_TEXT = Set.of("2016/09", "2017/09", "2024/03");

    /** Days that take long even on a sample, and so get fewer damaged ones. */
    private static final Set<String> SLOW = Set.of("2015/04", "2016/05", "2016/14");

    /** The day that has one empty line as a worked example. It must still refuse a file with nothing in it. */
    private static final String HASHES_AN_EMPTY_LINE = "2017/10";

    private static final int TRIES = 36;
    private static final int TRIES_IF_SLOW = 3;

    private static final List<String> NOT_INPUTS = List.of(
            "", "\n", "Puzzle inputs differ by user.  Please log in to get your puzzle input.\n", "404 Not Found\n");

    private interface Check {
        void run(BundledDay day, HangGuard guard) throws Exception;
    }

    private record Offer(BundledDay owner, String name, String text, Set<String> kinds) {}

    @TestFactory
    Stream<DynamicTest> hasATitleAndSamplesThatGiveEveryPart() throws IOException {
        return forEachDay((day, guard) -> {
            Title title = day.type().getAnnotation(Title.class);
            assertThat(title).as("@Title").isNotNull();
            assertThat(title.value()).as("@Title").isNotBlank();
            Set<Part> given = EnumSet.noneOf(Part.class);
            for (Sample sample : day.samples()) {
                guard.doing(day.id() + ", sample " + sample.name());
                assertThat(sample.answers()).as("answers in the JSON").isNotEmpty();
                sample.answers()
                        .forEach((part, expected) -> assertThat(day.answer(part, sample.input()))
                                .as("%s", part)
                                .isEqualTo(expected));
                given.addAll(sample.answers().keySet());
            }
            assertThat(given).as("parts that the samples give").containsExactlyElementsOf(day.parts());
        });
    }

    @TestFactory
    Stream<DynamicTest> refusesAnEmptyInputAndTheSitesErrors() throws IOException {
        return forEachDay((day, guard) -> {
            for (String text : NOT_INPUTS) {
                if (text.equals("\n") && day.id().equals(HASHES_AN_EMPTY_LINE)) {
                    continue;
                }
                guard.doing(day.id() + " on \"" + text.strip() + "\"");
                assertThat(accepts(day, text)).as("is accepted").isFalse();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> answersOrRefusesADamagedSample() throws IOException {
        return forEachDay((day, guard) -> {
            List<Sample> samples = day.samples();
            Random random = new Random(day.puzzle().hashCode());
            int tries = SLOW.contains(day.id()) ? TRIES_IF_SLOW : TRIES;
            for (int i = 0; i < tries; i++) {
                Sample sample = samples.get(random.nextInt(samples.size()));
                String whole = sample.input().raw();
                String text = i % 3 == 0 ? Damage.extremeNumber(whole, random) : Damage.slip(whole, random);
                for (Part part : sample.answers().keySet()) {
                    guard.doing(day.id() + ", " + part + " of damaged " + sample.name() + ":\n" + text);
                    day.answerUnlessRefused(part, Input.of(text, sample.params()));
                }
            }
        });
    }

    /** Many days share a format, so a day need refuse only what has a kind of character that its samples lack. */
    @TestFactory
    Stream<DynamicTest> refusesAnotherDaysSample() throws IOException {
        List<Offer> offers = new ArrayList<>();
        for (BundledDay owner : BundledDay.all()) {
            for (Sample sample : owner.samples().stream().limit(1).toList()) {
                String text = sample.input().text();
                offers.add(new Offer(owner, sample.name(), text, kindsIn(text)));
            }
        }
        assertThat(offers).hasSizeGreaterThan(1);
        return forEach(
                BundledDay.chosen().stream().filter(day -> !FREE_TEXT.contains(day.id())),
                (day, guard) -> assertThat(wronglyAccepted(day, offers, guard))
                        .as("samples that %s accepts", day.id())
                        .isEmpty());
    }

    private static List<String> wronglyAccepted(BundledDay reader, List<Offer> offers, HangGuard guard)
            throws IOException {
        Set<String> own = new TreeSet<>();
        reader.samples().forEach(sample -> own.addAll(kindsIn(sample.input().text())));
        List<String> accepted = new ArrayList<>();
        for (Offer offer : offers) {
            if (own.containsAll(offer.kinds())) {
                continue;
            }
            String sample = offer.owner().id() + " " + offer.name();
            guard.doing(reader.id() + " on sample " + sample);
            if (accepts(reader, offer.text())) {
                Set<String> foreign = new TreeSet<>(offer.kinds());
                foreign.removeAll(own);
                accepted.add(sample + " despite " + foreign);
            }
        }
        guard.doing(reader.id() + " must parse more strictly, or have a sample with these kinds of character");
        return accepted;
    }

    private static boolean accepts(BundledDay day, String text) {
        // Nearly all of the many offers end here, at the cost of one parse and not one for each part.
        try {
            day.parse(Input.of(text));
        } catch (InputException e) {
            return false;
        }
        return day.parts().stream()
                .anyMatch(part -> day.answerUnlessRefused(part, Input.of(text)).isPresent());
    }

    private static Set<String> kindsIn(String text) {
        Set<String> kinds = new TreeSet<>();
        text.chars().filter(c -> c != '\n').distinct().forEach(c -> kinds.add(kindOf(c)));
        if (text.strip().contains("\n\n")) {
            kinds.add("blank line");
        }
        return kinds;
    }

    private static String kindOf(int c) {
        if (Character.isDigit(c)) {
            return "digit";
        } else if (Character.isLetter(c)) {
            return Character.isUpperCase(c) ? "capital" : "lower case";
        }
        return Character.isWhitespace(c) ? "space" : Character.toString(c);
    }

    private static Stream<DynamicTest> forEachDay(Check check) throws IOException {
        return forEach(BundledDay.chosen().stream(), check);
    }

    private static Stream<DynamicTest> forEach(Stream<BundledDay> days, Check check) {
        return days.map(day -> DynamicTest.dynamicTest(
                day.id(),
                () -> HangGuard.run(guard -> {
                    guard.doing(day.id());
                    check.run(day, guard);
                })));
    }
}
