package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day21Test extends DayContract {
    /** The reference tries every number up to this size, and generated riddles have no answer beyond it. */
    private static final int REACH = 300;

    Day21Test() {
        super(Day21.class);
    }

    /** Root compares two copies of a formula, one of humn and one of a small number; humn may be used twice. */
    @Override
    protected String generate(Random random) {
        List<String> lines = new ArrayList<>();
        lines.add("humn: " + random.nextInt(-3, 9));
        lines.add("goal: " + random.nextInt(-9, 10));
        String mine = "humn";
        String theirs = "goal";
        int twice = random.nextInt(8);
        for (char step = 'a'; step < 'e'; step++) {
            String job = " " + "+-*/".charAt(random.nextInt(4)) + " ";
            boolean onLeft = random.nextBoolean();
            boolean again = step - 'a' == twice && twice < 2;
            lines.add("k" + step + ": " + random.nextInt(-2, 6));
            String myOther = again ? "humn" : "k" + step;
            String theirOther = again ? "goal" : "k" + step;
            lines.add("m" + step + ": " + (onLeft ? mine + job + myOther : myOther + job + mine));
            lines.add("Theirs" + step + ": " + (onLeft ? theirs + job + theirOther : theirOther + job + theirs));
            mine = "m" + step;
            theirs = "Theirs" + step;
        }
        lines.add("root: " + (random.nextBoolean() ? mine + " + " + theirs : theirs + " * " + mine));
        Collections.shuffle(lines, random);
        return String.join("\n", lines);
    }

    /** Its denominator is zero from the first division by zero on. */
    private record Fraction(BigInteger top, BigInteger bottom) {
        Fraction apply(String job, Fraction other) {
            BigInteger mine = top.multiply(other.bottom);
            BigInteger theirs = other.top.multiply(bottom);
            BigInteger common = bottom.multiply(other.bottom);
            return switch (job) {
                case "+" -> new Fraction(mine.add(theirs), common);
                case "-" -> new Fraction(mine.subtract(theirs), common);
                case "*" -> new Fraction(top.multiply(other.top), common);
                default -> new Fraction(mine, common.signum() == 0 ? common : theirs);
            };
        }

        boolean isWhole() {
            return bottom.signum() != 0 && top.remainder(bottom).signum() == 0;
        }
    }

    private static Map<String, String[]> jobs(Input input) {
        Map<String, String[]> jobs = new HashMap<>();
        input.lines().forEach(line -> jobs.put(line.split(": ")[0], line.split(": ")[1].split(" ")));
        return jobs;
    }

    private static Fraction yell(Map<String, String[]> jobs, String name) {
        String[] job = jobs.get(name);
        return job.length == 1
                ? new Fraction(new BigInteger(job[0]), BigInteger.ONE)
                : yell(jobs, job[0]).apply(job[1], yell(jobs, job[2]));
    }

    @Override
    protected Object referencePart1(Input input) {
        Fraction root = yell(jobs(input), "root");
        return root.isWhole() ? root.top.divide(root.bottom) : NO_ANSWER;
    }

    @Override
    protected Object referencePart2(Input input) {
        Map<String, String[]> jobs = jobs(input);
        jobs.get("root")[1] = "-";
        int[] answers = IntStream.rangeClosed(-REACH, REACH)
                .filter(number -> {
                    jobs.put("humn", new String[] {Integer.toString(number)});
                    Fraction difference = yell(jobs, "root");
                    return difference.isWhole() && difference.top.signum() == 0;
                })
                .toArray();
        return answers.length == 1 ? answers[0] : NO_ANSWER;
    }

    @Test
    void numbersMayOutgrow64Bits() {
        String riddle = "root: a + b\na: big * big\nb: humn + big\nhumn: 0\nbig: 10000000000";
        assertThat(answer(Part.ONE, riddle)).isEqualTo("100000000010000000000");
        assertThat(answer(Part.TWO, riddle)).isEqualTo("99999999990000000000");
    }

    @Test
    void aChainMayBeVeryLong() {
        String riddle = "root: m50000 + one\nm0: humn + one\nhumn: 0\none: 1\n" + chain(50_000, "+ one");
        assertThat(answer(Part.ONE, riddle)).isEqualTo("50002");
        assertThat(answer(Part.TWO, riddle)).isEqualTo("-50000");
    }

    @Test
    void aSharedMonkeyIsWorkedOutOnce() {
        String riddle = "root: m200 + m0\nm0: humn - k\nhumn: 8\nk: 7\n" + chain(200, "+ @");
        assertThat(answer(Part.ONE, riddle))
                .isEqualTo(BigInteger.ONE.setBit(200).toString());
        assertThat(answer(Part.TWO, riddle)).isEqualTo("7");
    }

    /** Monkeys m1 and up, each of which does this to the number before, for which {@code @} also stands. */
    private static String chain(int length, String job) {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < length; i++) {
            lines.append("m" + (i + 1) + ": " + ("@ " + job).replace("@", "m" + i) + "\n");
        }
        return lines.toString();
    }

    @Test
    void aCubicHasItsOneWholeRootFound() {
        assertThat(answer(Part.TWO, "root: c + k\nc: s * humn\ns: humn * humn\nhumn: 1\nk: -1000009000027000027"))
                .isEqualTo("-1000003");
    }

    @Test
    void aRiddleWithNoOneAnswerSaysWhy() {
        String rest = "\nhumn: 1\nk: 9\nz: 0\nt: 2";
        assertRefused(
                Part.TWO, "root: a + k\na: humn * humn" + rest, "no answer: root's numbers match for each of [-3, 3]");
        assertRefused(
                Part.TWO, "root: a + z\na: humn * z" + rest, "no answer: root's numbers match whatever humn yells");
        assertRefused(
                Part.TWO, "root: a + k\na: humn * t" + rest, "no answer: no whole number makes root's numbers match");
        assertRefused(
                Part.TWO, "root: a + k\na: z / humn" + rest, "no answer: no whole number makes root's numbers match");
        assertRefused(
                Part.TWO, "root: a + k\na: humn / z" + rest, "no answer: a monkey divides by zero whatever humn yells");
        assertRefused(
                Part.TWO, "root: 1" + rest, "no answer: root yells a number, so it has no two numbers to compare");
        assertRefused(Part.TWO, "root: k + k\nk: 1", "no answer: no monkey is named humn");
        assertRefused(Part.ONE, "root: k / z" + rest, "no answer: root waits for a monkey that divides by zero");
        assertRefused(
                Part.ONE,
                "root: k / t" + rest,
                "no answer: a division leaves a remainder, and root's number is not whole");
    }

    @Test
    void everyNameHasOneJobAndNoMonkeyWaitsForItself() {
        assertRejected("root: a + b\na: 1", 1, 11, "no monkey has this name");
        assertRejected("root: 1\nroot: 2", 2, 1, "this monkey already has a job");
        assertRejected("root: 1\na: b + root\nb: a * a", 2, 1, "this monkey waits, in the end, for itself");
        assertRejected("root: a % a\na: 1", 1, 9, "expected one of '+-*/', found '%'");
        assertRefused(Part.ONE, "a: 1", "no monkey is named root");
    }

    @Test
    void absurdPowersAreRefused() {
        String riddle = "root: m60 + k\nm0: humn + k\nhumn: 1\nk: 2\n" + chain(60, "* @");
        assertRefused(Part.ONE, riddle, "too large: working out the numbers takes over 200000000 operations");
        assertRefused(Part.TWO, riddle, "too large: humn may be raised to at most the power 16");
        assertRefused(
                Part.TWO,
                "root: m10 + s\ns: humn * humn\nhumn: 1\nm0: 3\n" + chain(10, "* @"),
                "too large: an equation that is not linear may have numbers of at most 512 bits");
    }
}
