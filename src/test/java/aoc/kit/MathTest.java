package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.math.Combinations;
import aoc.kit.math.Cycle;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import aoc.kit.math.Numbers;
import aoc.kit.math.TopK;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MathTest {
    private static List<Interval> intervals(Random random) {
        return random.ints(random.nextInt(5), 0, 25)
                .mapToObj(first -> new Interval(first, first + random.nextInt(6)))
                .toList();
    }

    @Property(seed = "1", tries = 200)
    void intervalsActAsSetsOfNumbers(@ForAll long seed) {
        Random random = new Random(seed);
        List<Interval> first = intervals(random);
        List<Interval> second = intervals(random);
        Intervals a = Intervals.of(first);
        Intervals b = Intervals.of(second);
        int count = 0;
        for (long n = -1; n < 32; n++) {
            long number = n;
            boolean inA = first.stream().anyMatch(interval -> interval.contains(number));
            boolean inB = second.stream().anyMatch(interval -> interval.contains(number));
            assertThat(List.of(
                            a.union(b).contains(n),
                            a.intersection(b).contains(n),
                            a.minus(b).contains(n)))
                    .containsExactly(inA || inB, inA && inB, inA && !inB);
            count += inA ? 1 : 0;
        }
        assertThat(a.size()).isEqualTo(count);
        assertThat(a.minus(b).union(a.intersection(b))).isEqualTo(a);
    }

    @Test
    void intervalsReachTheEndsOfLong() {
        Intervals all = Intervals.of(new Interval(Long.MIN_VALUE, -1), new Interval(0, Long.MAX_VALUE));
        assertThat(all.parts()).hasSize(1);
        assertThat(all.minus(all).isEmpty()).isTrue();
        assertThat(all.intersection(Intervals.of(new Interval(3, 4)))).hasToString("[3..4]");
        assertThatThrownBy(all::size).isInstanceOf(ArithmeticException.class);
    }

    @Property(seed = "1", tries = 200)
    void gcdAndLcmAgreeWithBigInteger(@ForAll int a, @ForAll int b) {
        long gcd = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
        assertThat(Numbers.gcd(a, b)).isEqualTo(gcd);
        assertThat(Numbers.lcm(a, b) * gcd).isEqualTo(Math.abs((long) a * b));
    }

    @Property(seed = "1", tries = 200)
    void theTopAreTheFirstWhenSorted(
            @ForAll @Size(max = 12) List<Long> numbers, @ForAll @IntRange(min = 1, max = 5) int k) {
        List<Long> top =
                numbers.stream().sorted(Comparator.reverseOrder()).limit(k).toList();
        TopK kept = new TopK(k);
        numbers.forEach(kept::offer);
        assertThat(kept.values()).containsExactly(top.toArray(Long[]::new));
        assertThat(TopK.of(k, numbers, Long::compare)).isEqualTo(top);
    }

    private record Walker(int at, long total) {}

    @Property(seed = "1", tries = 200)
    void skippingAheadEqualsStepping(@ForAll long seed, @ForAll @IntRange(max = 60) int steps) {
        int[] next = new Random(seed).ints(9, 0, 9).toArray();
        UnaryOperator<Walker> step = walker -> new Walker(next[walker.at], walker.total + walker.at);
        Walker walker = new Walker(0, 0);
        Cycle<Walker> cycle = Cycle.find(walker, step, Walker::at);
        for (int i = 0; i < steps; i++) {
            walker = step.apply(walker);
        }
        assertThat(cycle.stateAfter(steps).at).isEqualTo(walker.at);
        assertThat(cycle.totalAfter(steps, Walker::total)).isEqualTo(walker.total);
    }

    @Test
    void productsAndSplitsAreCompleteAndLazy() {
        assertThat(Combinations.product(List.of(List.of(1, 2), List.of(3))))
                .containsExactly(List.of(1, 3), List.of(2, 3));
        assertThat(Combinations.product(List.of(List.of(1), List.<Integer>of())))
                .isEmpty();
        assertThat(Combinations.product(List.of(0, 1), 60).findFirst().orElseThrow())
                .containsOnly(0);
        assertThat(Combinations.splits(Set.of(1, 2, 3, 4)).map(split -> Set.of(split.left(), split.right())))
                .doesNotHaveDuplicates()
                .hasSize(8);
    }
}
