package aoc.y2021;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    Day24Test() {
        super(Day24.class);
    }

    @Test
    void agreesWithRunningTheProgramOnEveryNumber() {
        assertAgrees(Part.ONE, 20, Day24Test::monad, input -> firstAccepted(input, 99, -1));
        assertAgrees(Part.TWO, 20, Day24Test::monad, input -> firstAccepted(input, 11, 1));
    }

    @Test
    void rejectsAProgramOfAnotherShape() {
        String pop = block(26, -3, 1);
        assertRejected(
                block(1, 12, 4).replace("add y 25", "add y 24") + pop,
                10,
                1,
                "not the usual MONAD, whose blocks have 'add y 25' here");
        assertRejected(block(1, 9, 4) + pop, 6, 7, "not the usual MONAD: a block that must push needs 10 to 999 here");
        assertRejected(
                block(1, 12, 17) + pop, 16, 7, "not the usual MONAD: a digit of z in base 26 needs 0 to 16 here");
    }

    @Test
    void refusesBlocksThatDoNotPairUp() {
        String message = "not the usual MONAD: the blocks that push and those that pop do not pair up";
        assertRefused(Part.ONE, block(1, 12, 4), message);
        assertRefused(Part.ONE, block(26, -3, 1) + block(1, 12, 4), message);
    }

    private static String monad(Random random) {
        return block(1, 10 + random.nextInt(6), random.nextInt(17))
                + block(26, -random.nextInt(17), random.nextInt(17));
    }

    private static String block(int divisor, int check, int offset) {
        return "inp w\nmul x 0\nadd x z\nmod x 26\ndiv z " + divisor + "\nadd x " + check
                + "\neql x w\neql x 0\nmul y 0\nadd y 25\nmul y x\nadd y 1\nmul z y\nmul y 0\nadd y w\nadd y " + offset
                + "\nmul y x\nadd z y\n";
    }

    private static String firstAccepted(Input program, int from, int way) {
        Alu alu = new Alu(program);
        for (int number = from; number >= 11 && number <= 99; number += way) {
            if (number % 10 != 0 && alu.run(new int[] {number / 10, number % 10}) == 0) {
                return String.valueOf(number);
            }
        }
        return NO_ANSWER;
    }
}
