package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongDeque;
import aoc.y2017.Instruction.Op;
import java.util.OptionalLong;

/**
 * Runs a program that plays and recovers sounds, and then two copies of it that send each other numbers.
 *
 * <p>What a copy receives does not depend on timing, so the two take turns: each runs until it must wait. They have
 * stopped for good when a round passes in which copy 1 sends nothing. The long loops of real programs send or receive on every
 * turn, so they are run as they stand. O(instructions run).
 *
 * <p>Param: {@code steps}, the most that a copy may take.
 */
@Title("Duet")
public final class Day18 implements Solution<Processor> {
    @Override
    public Processor parse(Input input) {
        return Processor.parse(input, 'z', Op.SET, Op.ADD, Op.MUL, Op.MOD, Op.JGZ, Op.SND, Op.RCV);
    }

    @Override
    public Long part1(Processor tablet) {
        OptionalLong sound = OptionalLong.empty();
        while (tablet.run()) {
            if (tablet.isSending()) {
                sound = OptionalLong.of(tablet.pass());
            } else if (tablet.pass() != 0) {
                return sound.orElseThrow(() -> InputException.noAnswer("a rcv runs before any sound is played"));
            }
        }
        throw InputException.noAnswer("the program ends before it recovers a sound");
    }

    @Override
    public Long part2(Processor zero) {
        Processor one = zero.twin();
        one.set('p', 1);
        LongDeque toZero = new LongDeque();
        LongDeque toOne = new LongDeque();
        long total = 0;
        long sent;
        do {
            takeTurn(zero, toZero, toOne);
            sent = takeTurn(one, toOne, toZero);
            total += sent;
        } while (sent > 0);
        return total;
    }

    /** Runs a copy until it ends or must wait, and gives the number of values that it sent. */
    private static long takeTurn(Processor copy, LongDeque inbox, LongDeque outbox) {
        int before = outbox.size();
        while (copy.run() && (copy.isSending() || !inbox.isEmpty())) {
            if (copy.isSending()) {
                outbox.addLast(copy.pass());
            } else {
                copy.receive(inbox.removeFirst());
            }
        }
        return outbox.size() - before;
    }
}
