package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Decodes a transmission of nested packets, adds up their versions and evaluates the expression that they spell.
 *
 * <p>A packet is a header and then either a number or more packets, so a reader that calls itself builds the tree, and
 * each part is a walk over it. Values are exact at any size. O(bits) for values that fit in a word.
 *
 * <pre>
 *   version  type
 *     vvv    100    1nnnn 1nnnn 0nnnn              a literal, four bits at a time
 *     vvv    ttt    0, 15 bits of length, packets  an operator
 *     vvv    ttt    1, 11 bits of count, packets   an operator
 * </pre>
 */
@Title("Packet Decoder")
public final class Day16 implements Solution<Day16.Packet> {
    /** Shallow enough for the call stack. */
    private static final int DEEPEST = 500;

    /** In the order of their type IDs. */
    public enum Type {
        SUM,
        PRODUCT,
        MINIMUM,
        MAXIMUM,
        LITERAL,
        GREATER,
        LESS,
        EQUAL
    }

    /** A literal has no operands, and the number of an operator is 0. */
    public record Packet(int version, Type type, BigInteger number, List<Packet> operands) {
        long versionSum() {
            return version + operands.stream().mapToLong(Packet::versionSum).sum();
        }

        BigInteger value() {
            return switch (type) {
                case SUM -> fold(BigInteger::add);
                case PRODUCT -> fold(BigInteger::multiply);
                case MINIMUM -> fold(BigInteger::min);
                case MAXIMUM -> fold(BigInteger::max);
                case LITERAL -> number;
                case GREATER -> comparesAs(1);
                case LESS -> comparesAs(-1);
                case EQUAL -> comparesAs(0);
            };
        }

        private BigInteger fold(BinaryOperator<BigInteger> operator) {
            return operands.stream().map(Packet::value).reduce(operator).orElseThrow();
        }

        private BigInteger comparesAs(int sign) {
            if (operands.size() != 2) {
                throw InputException.noAnswer("a comparison needs 2 packets, and one has " + operands.size());
            }
            return operands.get(0).value().compareTo(operands.get(1).value()) == sign
                    ? BigInteger.ONE
                    : BigInteger.ZERO;
        }
    }

    @Override
    public Packet parse(Input input) {
        Transmission bits = new Transmission(input);
        Packet outermost = bits.packet(1);
        bits.skipPadding();
        return outermost;
    }

    @Override
    public Long part1(Packet outermost) {
        return outermost.versionSum();
    }

    @Override
    public BigInteger part2(Packet outermost) {
        return outermost.value();
    }

    private static final class Transmission {
        private final Input input;
        private final String hex;
        private int position;

        Transmission(Input input) {
            this.input = input;
            hex = input.parseLine(line -> line.nextRun("0123456789ABCDEF"));
        }

        Packet packet(int depth) {
            if (depth > DEEPEST) {
                throw InputException.tooLarge("packets may nest " + DEEPEST + " deep");
            }
            int version = read(3);
            Type type = Type.values()[read(3)];
            return type == Type.LITERAL
                    ? new Packet(version, type, number(), List.of())
                    : new Packet(version, type, BigInteger.ZERO, operands(depth + 1));
        }

        private BigInteger number() {
            BigInteger number = BigInteger.ZERO;
            boolean more = true;
            while (more) {
                more = read(1) == 1;
                number = number.shiftLeft(4).add(BigInteger.valueOf(read(4)));
            }
            return number;
        }

        private List<Packet> operands(int depth) {
            List<Packet> operands = new ArrayList<>();
            boolean counted = read(1) == 1;
            int size = read(counted ? 11 : 15);
            if (size == 0) {
                throw error("an operator must hold a packet");
            }
            int start = position;
            while ((counted ? operands.size() : position - start) < size) {
                operands.add(packet(depth));
            }
            if (!counted && position - start > size) {
                throw error("a packet runs past the end of the one that holds it");
            }
            return operands;
        }

        void skipPadding() {
            while (position < 4 * hex.length()) {
                if (read(1) != 0) {
                    throw error("only zeros may follow the outermost packet");
                }
            }
        }

        private int read(int bits) {
            int value = 0;
            for (int end = position + bits; position < end; position++) {
                if (position == 4 * hex.length()) {
                    throw error("the transmission ends inside a packet");
                }
                int digit = Character.digit(hex.charAt(position / 4), 16);
                value = 2 * value + (digit >> (3 - position % 4) & 1);
            }
            return value;
        }

        /** An error at the digit that holds the last bit read. */
        private InputException error(String message) {
            return input.errorAt((position - 1) / 4, message);
        }
    }
}
