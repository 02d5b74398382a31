package aoc.kit.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberTheoryTest {
    private final Random random = new Random(25);

    private long anySize() {
        return random.nextInt(20) == 0
                ? Long.MIN_VALUE + random.nextInt(3) - 1
                : random.nextLong() >> random.nextInt(64);
    }

    @Test
    void agreesWithBigInteger() {
        for (int i = 0; i < 500; i++) {
            long a = anySize();
            long b = anySize();
            long modulus = Math.max(1, anySize() & Long.MAX_VALUE);
            BigInteger bigA = BigInteger.valueOf(a);
            BigInteger bigB = BigInteger.valueOf(b);
            BigInteger bigModulus = BigInteger.valueOf(modulus);
            assertThat(Numbers.mulMod(a, b, modulus))
                    .isEqualTo(bigA.multiply(bigB).mod(bigModulus).longValue());
            if (b >= 0 || bigA.gcd(bigModulus).equals(BigInteger.ONE)) {
                assertThat(Numbers.modPow(a, b, modulus))
                        .isEqualTo(bigA.modPow(bigB, bigModulus).longValue());
            }
            if (b != 0 && b != -1) {
                assertThat(Numbers.ceilDiv(a, b))
                        .isEqualTo(Fraction.of(a, b).ceil().toLong());
            }
            assertThat(Numbers.digitCount(a)).isEqualTo(bigA.abs().toString().length());
            long root = Numbers.sqrt(modulus);
            assertThat(root).isEqualTo(bigModulus.sqrt().longValue());
            assertThat(Numbers.sqrt(root * root)).isEqualTo(root);
            assertThat(Numbers.sqrt(root * root - 1)).isEqualTo(root - 1);
        }
    }

    @Test
    void whatHasNoValueThrows() {
        assertThatThrownBy(() -> Numbers.modInverse(4, 6)).hasMessage("4 has no inverse modulo 6");
        assertThatThrownBy(() -> new Congruence(1, 0)).hasMessage("a modulus must be 1 or more, not 0");
        assertThatThrownBy(() -> Numbers.sqrt(-1)).hasMessage("-1 has no square root");
        assertThatThrownBy(() -> Numbers.powerOfTen(19)).hasMessage("10 to the power 19 is not a long");
        assertThatThrownBy(() -> Numbers.ceilDiv(Long.MIN_VALUE, -1)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> new Congruence(0, Long.MAX_VALUE).and(new Congruence(1, 2)))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void halvingFindsTheFirstNumberThatPasses() {
        for (int i = 0; i < 300; i++) {
            long first = anySize();
            long last = anySize();
            long least = anySize();
            long found = Math.max(first, least);
            assertThat(Numbers.firstTrue(first, last, n -> n >= least))
                    .isEqualTo(found <= last ? OptionalLong.of(found) : OptionalLong.empty());
        }
    }

    @Test
    void congruencesAgreeWithCounting() {
        for (int i = 0; i < 200; i++) {
            List<Congruence> all = Stream.generate(() -> new Congruence(random.nextInt(), 1 + random.nextInt(9)))
                    .limit(3)
                    .toList();
            long from = random.nextInt(200) - 100;
            assertThat(Congruence.solve(all).map(joined -> joined.firstFrom(from)))
                    .isEqualTo(LongStream.range(from, from + 504)
                            .filter(n -> all.get(0).contains(n)
                                    && all.get(1).contains(n)
                                    && all.get(2).contains(n))
                            .boxed()
                            .findFirst());
        }
    }

    @Test
    void linearSystemsGiveBackThePlantedSolution() {
        for (int unknowns = 1; unknowns < 7; unknowns++) {
            long[] planted = random.longs(unknowns, -1L << 50, 1L << 50).toArray();
            LinearSystem system = new LinearSystem(unknowns);
            while (system.rank() < unknowns) {
                assertThat(system.solve()).isEmpty();
                long[] terms = random.longs(unknowns + 1, -1, 3).toArray();
                terms[unknowns] = IntStream.range(0, unknowns)
                        .mapToLong(i -> terms[i] * planted[i])
                        .sum();
                system.add(terms).add(terms);
            }
            assertThat(system.solve())
                    .hasValue(Arrays.stream(planted).mapToObj(Fraction::of).toList());
        }
    }

    @Test
    void equationsThatDisagreeHaveNoSolution() {
        LinearSystem system = new LinearSystem(1).add(2, 1);
        assertThat(system.solve()).hasValue(List.of(Fraction.of(1, 2)));
        assertThat(system.add(4, 3).isConsistent()).isFalse();
        assertThat(system.solve()).isEmpty();
    }

    @Test
    void permutationsAndSubsetsAgreeWithFilteringAllSequences() {
        for (int count = 0; count < 5; count++) {
            List<Integer> items = IntStream.range(0, count).boxed().toList();
            List<List<Integer>> orders = Combinations.<Integer>product(items, count)
                    .filter(order -> order.containsAll(items))
                    .toList();
            List<List<Integer>> visited = new ArrayList<>();
            Combinations.forEachPermutation(
                    count, order -> visited.add(Arrays.stream(order).boxed().toList()));
            assertThat(Combinations.permutations(items).toList())
                    .isEqualTo(orders)
                    .isEqualTo(visited);
            for (int size = 0; size <= count + 1; size++) {
                assertThat(Combinations.subsets(items, size).toList())
                        .isEqualTo(Combinations.<Integer>product(items, size)
                                .filter(list -> list.equals(List.copyOf(new TreeSet<>(list))))
                                .toList());
            }
            assertThat(Combinations.pairs(items)
                            .map(pair -> List.of(pair.first(), pair.second()))
                            .toList())
                    .isEqualTo(Combinations.subsets(items, 2).toList());
        }
    }
}
