package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntSet;
import aoc.kit.collect.LongList;
import aoc.kit.math.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A packet crosses layers in which scanners sweep to and fro. What does it cost to leave at once, and what is the least
 * delay at which no scanner catches it?
 *
 * <p>A scanner forbids one remainder of the delay, modulo its period. Starting with the shortest periods, a sieve keeps
 * the remainders that are still safe modulo their common multiple. Once that list would grow long, the delays that it
 * leaves are tried in order against all scanners. Real inputs leave a handful among millions.
 */
@Title("Packet Scanners")
public final class Day13 implements Solution<List<Day13.Layer>> {
    private static final int MAX_NUMBER = 100_000;
    private static final int MAX_SIEVE = 1000;
    private static final long MAX_MODULUS = 1_000_000_000;
    private static final int MAX_TRIES = 20_000_000;

    /** A layer that has a scanner. */
    public record Layer(int depth, int range) {
        int period() {
            return Math.max(1, 2 * (range - 1));
        }

        boolean catches(long delay) {
            return (delay + depth) % period() == 0;
        }
    }

    /** The delays that are not yet ruled out, as ascending remainders. */
    private record Sieve(long[] remainders, long modulus) {
        /** Rules out what the layer catches, unless that takes too long a list. */
        Sieve past(Layer layer) {
            long common = Numbers.lcm(modulus, layer.period());
            if (common > MAX_MODULUS || common / modulus * remainders.length > MAX_SIEVE) {
                return this;
            }
            LongList safe = new LongList();
            for (long base = 0; base < common; base += modulus) {
                for (long remainder : remainders) {
                    if (!layer.catches(base + remainder)) {
                        safe.add(base + remainder);
                    }
                }
            }
            if (safe.isEmpty()) {
                throw InputException.noAnswer("the packet is caught at every delay");
            }
            return new Sieve(safe.toArray(), common);
        }

        long delay(int index) {
            return index / remainders.length * modulus + remainders[index % remainders.length];
        }
    }

    @Override
    public List<Layer> parse(Input input) {
        IntSet depths = new IntSet();
        return input.parseLines(line -> {
            int start = line.position();
            Layer layer =
                    new Layer(line.nextInt(0, MAX_NUMBER), line.expect(": ").nextInt(1, MAX_NUMBER));
            if (!depths.add(layer.depth)) {
                throw input.errorAt(start, "a second scanner at depth " + layer.depth);
            }
            return layer;
        });
    }

    @Override
    public Long part1(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.catches(0))
                .mapToLong(layer -> (long) layer.depth * layer.range)
                .sum();
    }

    @Override
    public Long part2(List<Layer> layers) {
        Sieve sieve = new Sieve(new long[] {0}, 1);
        for (Layer layer :
                layers.stream().sorted(Comparator.comparingInt(Layer::period)).toList()) {
            sieve = sieve.past(layer);
        }
        return IntStream.range(0, MAX_TRIES)
                .mapToLong(sieve::delay)
                .filter(delay -> layers.stream().noneMatch(layer -> layer.catches(delay)))
                .findFirst()
                .orElseThrow(
                        () -> InputException.tooLarge("a safe delay must be among the first " + MAX_TRIES + " tried"));
    }
}
