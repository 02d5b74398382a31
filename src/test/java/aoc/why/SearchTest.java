package aoc.why;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final String NUMBERS = lines(300, i -> Integer.toString(100 + i * 37 % 800));

    @Test
    void keepsOnlyTheLinesThatMatter() {
        Finding found = search(NUMBERS, "5\n3\n", comparing(SearchTest::sum, text -> sum(text.replace("137\n", ""))))
                .orElseThrow();

        assertThat(found).isEqualTo(new Finding(candidate("137\n"), new Verdict.Wrong("137", "0")));
    }

    @Test
    void keepsAGridSquareAndWalledWithItsOneStart() {
        String real = lines(
                30,
                y -> y % 29 == 0
                        ? "#".repeat(30)
                        : "#" + (y == 4 ? "S" : ".") + ".".repeat(20) + (y == 20 ? "~~" : "..") + ".....#");
        Referee referee = comparing(String::length, text -> text.length() + (text.contains("~~") ? 1 : 0));

        List<String> rows = shown(real, "#####\n#...#\n#.S.#\n#...#\n#####\n", referee)
                .lines()
                .toList();

        assertThat(rows.size() <= 5).as(rows::toString).isTrue();
        assertThat(rows.stream().allMatch(row -> row.length() == rows.size() && row.matches("#.*#")))
                .as(rows::toString)
                .isTrue();
        assertThat(String.join("", rows).chars().filter(c -> c == 'S').count()).isEqualTo(1);
    }

    @Test
    void removesDefinitionsWithTheirUses() {
        String real = lines(
                127,
                i -> "n" + i + " = " + (i < 63 ? "n" + (2 * i + 1) + (i == 40 ? " - n" : " + n") + (2 * i + 2) : "7"));
        Referee referee = comparing(String::length, text -> text.length() + (text.contains("-") ? 1 : 0));

        assertThat(shown(real, "n0 = n2 + n1\nn1 = 2\nn2 = 3\n", referee))
                .matches("n0 = (n\\d+) - (n\\d+)\n\\1 = \\d\n\\2 = \\d\n");
    }

    @Test
    void growsNumbersWhereOnlyManyLinesOverflow() {
        String real = lines(32, i -> "70000000");

        String text = shown(real, "60000000\n60000000\n", comparing(SearchTest::sum, input -> (int) sum(input)));

        assertThat(text.lines().count() <= 15 && sum(text) > Integer.MAX_VALUE)
                .as(text)
                .isTrue();
    }

    @Test
    void aTableOfAllPairsStaysWhole() {
        String real = lines(64, i -> i / 8 < i % 8 ? (10 + i / 8) + "|" + (10 + i % 8) : "")
                        .replaceAll("(?m)^\n", "") + "\n10,13,11,17,15\n12,14,16\n";
        Referee referee = comparing(String::length, text -> text.length() + (text.contains("13,11,17") ? 1 : 0));

        assertThat(shown(real, "10|12\n10|19\n12|19\n\n19,10,12\n", referee))
                .isEqualTo("11|13\n11|17\n13|17\n\n13,11,17\n");
    }

    @Test
    void aFailingBundledSampleCountsOnlyIfItKeepsTheHabits() {
        Referee referee = comparing(
                SearchTest::sum, text -> text.equals(NUMBERS) || text.matches("-5\n|317\n731\n") ? 0 : sum(text));
        Samples samples = new Samples(List.of(), List.of(judged("-5\n", referee), judged("317\n731\n", referee)));
        Verdict failure = referee.verdictOn(candidate(NUMBERS));

        assertThat(new Search(referee, candidate(NUMBERS), failure, samples, Duration.ofMinutes(1), found -> {}).run())
                .contains(judged("317\n731\n", referee));
    }

    @Test
    void aCrashKeepsItsPlace() {
        Referee referee =
                candidate -> new Verdict.Crash("Oops", candidate.text().contains("174") ? "here" : "there", "", "");

        assertThat(shown(NUMBERS, "5\n3\n", referee)).isEqualTo("174\n");
    }

    @Test
    void showsNothingIfEveryFailureHasTheRealAnswer() {
        Referee referee =
                candidate -> candidate.text().contains("137") ? new Verdict.Wrong("4711", "1") : new Verdict.Right("1");
        Search search = new Search(
                referee,
                candidate(NUMBERS),
                new Verdict.Wrong("4711", "1"),
                new Samples(List.of(), List.of()),
                Duration.ofMillis(200),
                found -> {});

        assertThat(search.run()).isEqualTo(Optional.empty());
    }

    @Test
    void aShortRealInputAndItsNeighboursAreSpoilers() {
        Spoilers spoilers = new Spoilers(candidate("300000\n"), new Verdict.Wrong("77777", "1"));

        assertThat(spoilers.isSafe(new Finding(candidate("300000\n"), new Verdict.Wrong("12", "1"))))
                .isFalse();
        assertThat(spoilers.isSafe(new Finding(candidate("299999\n"), new Verdict.Wrong("12", "1"))))
                .isFalse();
        assertThat(spoilers.isSafe(new Finding(candidate("12\n"), new Verdict.Wrong("77775", "1"))))
                .isFalse();
        assertThat(spoilers.isSafe(new Finding(candidate("120000\n"), new Verdict.Wrong("12", "1"))))
                .isTrue();
    }

    @Test
    void timingChangesNothingAndNoTextIsTriedTwice() {
        Referee plain = comparing(SearchTest::sum, text -> sum(text) + (sum(text) > 2000 ? 1 : 0));
        List<String> asked = Collections.synchronizedList(new ArrayList<>());
        Referee uneven = candidate -> {
            asked.add(candidate.text());
            LockSupport.parkNanos(candidate.text().hashCode() % 2 == 0 ? 300_000 : 0);
            return plain.verdictOn(candidate);
        };
        Search search = new Search(
                uneven,
                candidate(NUMBERS),
                plain.verdictOn(candidate(NUMBERS)),
                own("5\n3\n", plain),
                Duration.ofMinutes(1),
                found -> {});

        assertThat(search.run()).isEqualTo(search(NUMBERS, "5\n3\n", plain));
        List<String> texts = List.copyOf(asked);
        assertThat(texts.size()).isEqualTo(Set.copyOf(texts).size());
    }

    private static String shown(String real, String sample, Referee referee) {
        return search(real, sample, referee).orElseThrow().candidate().text();
    }

    private static Optional<Finding> search(String real, String sample, Referee referee) {
        Verdict failure = referee.verdictOn(candidate(real));
        return new Search(referee, candidate(real), failure, own(sample, referee), Duration.ofMinutes(1), found -> {})
                .run();
    }

    private static Samples own(String sample, Referee referee) {
        return new Samples(List.of(judged(sample, referee)), List.of());
    }

    private static Finding judged(String text, Referee referee) {
        return new Finding(candidate(text), referee.verdictOn(candidate(text)));
    }

    private static Referee comparing(ToLongFunction<String> judge, ToLongFunction<String> day) {
        return candidate -> {
            String expected = Long.toString(judge.applyAsLong(candidate.text()));
            String answer = Long.toString(day.applyAsLong(candidate.text()));
            return expected.equals(answer) ? new Verdict.Right(answer) : new Verdict.Wrong(expected, answer);
        };
    }

    private static long sum(String text) {
        return text.lines().mapToLong(Long::parseLong).sum();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static Candidate candidate(String text) {
        return new Candidate(text, Map.of());
    }
}
