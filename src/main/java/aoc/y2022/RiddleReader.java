package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.kit.collect.IntDeque;
import aoc.kit.collect.IntList;
import aoc.kit.math.Fraction;
import aoc.y2022.Day21.Job;
import aoc.y2022.Day21.Operation;
import aoc.y2022.Day21.Riddle;
import aoc.y2022.Day21.Yell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads day 21's jobs, and checks that every name has one job and that no monkey waits for itself. */
final class RiddleReader {
    private static final int MAX_MONKEYS = 500_000;

    /** A monkey is numbered when its name first appears. */
    private static final class Monkey {
        private final int number;

        /** Where in the text its job's line starts, or until that is read, where it was first named. */
        private int position;

        private Job job;
        private boolean reached;
        private boolean placed;

        Monkey(int number, int position) {
            this.number = number;
            this.position = position;
        }
    }

    private final Input input;
    private final Cursor cursor;
    private final Map<String, Monkey> byName;
    private final List<Monkey> monkeys = new ArrayList<>();
    private final IntList order = new IntList();
    private final IntDeque waiting = new IntDeque();

    RiddleReader(Input input) {
        this.input = input;
        cursor = input.cursor();
        byName = new HashMap<>(Math.min(MAX_MONKEYS, input.text().length() / 8));
    }

    Riddle read() {
        do {
            readJob();
        } while (cursor.endLine().hasNext());
        Job[] jobs = new Job[monkeys.size()];
        for (Monkey monkey : monkeys) {
            if (monkey.job == null) {
                throw input.errorAt(monkey.position, "no monkey has this name");
            }
            jobs[monkey.number] = monkey.job;
        }
        Monkey root = byName.get("root");
        if (root == null) {
            throw new InputException("no monkey is named root");
        }
        place(root);
        int[] neededByRoot = order.toArray();
        // Placing the others finds any circle among them.
        monkeys.forEach(this::place);
        return new Riddle(jobs, neededByRoot, root.number, byName.containsKey("humn") ? byName.get("humn").number : -1);
    }

    private void readJob() {
        int start = cursor.position();
        Monkey monkey = readName();
        cursor.expect(':').expect(' ');
        if (monkey.job != null) {
            throw input.errorAt(start, "this monkey already has a job");
        }
        monkey.position = start;
        if (cursor.atDigit() || cursor.peek() == '-') {
            monkey.job = new Yell(Fraction.of(cursor.nextLong()));
        } else {
            int left = readName().number;
            char operator = "+-*/".charAt(cursor.expect(' ').nextOf("+-*/"));
            cursor.expect(' ');
            monkey.job = new Operation(left, operator, readName().number);
        }
    }

    private Monkey readName() {
        Monkey fresh = new Monkey(monkeys.size(), cursor.position());
        Monkey known = byName.putIfAbsent(cursor.nextWord(), fresh);
        if (known != null) {
            return known;
        }
        if (monkeys.size() == MAX_MONKEYS) {
            throw InputException.tooLarge("there may be at most " + MAX_MONKEYS + " monkeys");
        }
        monkeys.add(fresh);
        return fresh;
    }

    /** Adds a monkey to the order after all that it waits for. Chains can be too long for recursion. */
    private void place(Monkey first) {
        reach(first);
        while (!waiting.isEmpty()) {
            Monkey monkey = monkeys.get(waiting.last());
            if (monkey.job instanceof Operation job
                    && (reach(monkeys.get(job.left())) || reach(monkeys.get(job.right())))) {
                continue;
            }
            monkey.placed = true;
            order.add(waiting.removeLast());
        }
    }

    /** Puts a monkey on the stack unless it is placed already, and tells whether it did. */
    private boolean reach(Monkey monkey) {
        if (monkey.placed) {
            return false;
        }
        if (monkey.reached) {
            throw input.errorAt(monkey.position, "this monkey waits, in the end, for itself");
        }
        monkey.reached = true;
        waiting.addLast(monkey.number);
        return true;
    }
}
