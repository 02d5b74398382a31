package aoc.y2024;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day17Test extends DayChecks {
    Day17Test() {
        super(Day17.class);
    }

    private static String computer(long a, String program) {
        return "Register A: " + a + "\nRegister B: 0\nRegister C: 0\n\nProgram: " + program;
    }

    @Test
    void findsTheDigitsOfAProgramThatPrintsThemAsTheyAre() {
        // It drops a digit, which may as well be 0, and prints the next through B.
        assertEquals(Long.toString(Long.parseLong("035542300", 8)), answer(Part.TWO, computer(1, "0,3,2,4,5,5,3,0")));
    }

    @Test
    void dividesByPowersTooLargeForALong() {
        assertEquals("0", answer(Part.ONE, computer(65, "0,4,0,3,5,4")));
    }

    @Test
    void namesTheHabitThatAProgramLacks() {
        assertLacks("0,3,5,4", "ends with a jump to its start");
        assertLacks("3", "ends with a jump to its start");
        assertLacks("0,3,3,0,5,4,3,0", "has only one jump");
        assertLacks("0,2,5,4,3,0", "divides A by nothing but 8");
        assertLacks("1,2,0,3,5,5,3,0", "sets B before it reads it");
        assertLacks("2,4,4,0,7,5,0,3,5,5,3,0", "sets C before it reads it");
        assertLacks("0,3,5,4,5,4,3,0", "divides A once and prints once in each pass");
    }

    private void assertLacks(String program, String habit) {
        assertRefused(Part.TWO, computer(1, program), "part 2 needs a program that " + habit);
    }

    @Test
    void refusesAProgramThatCannotPrintItself() {
        assertRefused(Part.TWO, computer(1, "0,3,5,0,3,0"), "no answer: no value of A makes the program print itself");
    }

    @Test
    void stopsAProgramThatNeverHalts() {
        assertRefused(Part.ONE, computer(1, "3,0"), "too large: the program may run for 5000000 steps in all");
    }
}
