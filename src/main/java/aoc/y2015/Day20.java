package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.function.IntToLongFunction;

/**
 * Finds the first house that gets enough presents, when each elf visits the multiples of its own number.
 *
 * <p>Houses are built from their prime factors, smallest first. Call a house's presents divided by its number its
 * yield. A new prime p, to any power, multiplies the yield by less than p / (p - 1), also when the elves tire. Only a few
 * more primes fit below the best house so far, which bounds the yield of a whole branch, and most branches end at once.
 */
@Title("Infinite Elves and Infinite Houses")
public final class Day20 implements Solution<Integer> {
    private static final int VISITS = 50;

    @Override
    public Integer parse(Input input) {
        return input.parseLine(line -> line.nextInt(1, Integer.MAX_VALUE));
    }

    @Override
    public Integer part1(Integer wanted) {
        return new Street(wanted, house -> 10 * sumOfAllElves(house)).firstHouse();
    }

    @Override
    public Integer part2(Integer wanted) {
        return new Street(wanted, house -> 11 * sumOfTiringElves(house)).firstHouse();
    }

    /** The sum of the divisors is the product of 1 + p + p^2 + ... over the prime powers. */
    private static long sumOfAllElves(int house) {
        long sum = 1;
        int rest = house;
        for (int prime = 2; prime * prime <= rest; prime++) {
            long powers = 1;
            for (; rest % prime == 0; rest /= prime) {
                powers = powers * prime + 1;
            }
            sum *= powers;
        }
        return rest > 1 ? sum * (rest + 1L) : sum;
    }

    private static long sumOfTiringElves(int house) {
        long sum = 0;
        for (int visit = 1; visit <= VISITS; visit++) {
            sum += house % visit == 0 ? house / visit : 0;
        }
        return sum;
    }

    private static final class Street {
        private final int wanted;
        private final IntToLongFunction presents;
        private int best;

        Street(int wanted, IntToLongFunction presents) {
            this.wanted = wanted;
            this.presents = presents;
            best = wanted / 10 + 1; // its own elf brings enough
        }

        int firstHouse() {
            search(1, 2);
            return best;
        }

        /** Tries the house, and its multiples by primes from {@code least} up. */
        private void search(int house, int least) {
            long got = presents.applyAsLong(house);
            if (got >= wanted) {
                best = house;
                return;
            }
            for (int prime = least; mayImprove(house, got, prime); prime = primeAfter(prime)) {
                for (long multiple = (long) house * prime; multiple < best; multiple *= prime) {
                    search((int) multiple, primeAfter(prime));
                }
            }
        }

        private boolean mayImprove(int house, long got, int least) {
            double most = (double) got / house * best;
            long product = house;
            for (int prime = least; product * prime < best; prime = primeAfter(prime)) {
                product *= prime;
                most *= prime / (prime - 1.0);
            }
            return product > house && most >= wanted;
        }
    }

    private static int primeAfter(int number) {
        int candidate = (number + 1) | 1;
        while (!isOddPrime(candidate)) {
            candidate += 2;
        }
        return candidate;
    }

    private static boolean isOddPrime(int odd) {
        for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
            if (odd % divisor == 0) {
                return false;
            }
        }
        return true;
    }
}
