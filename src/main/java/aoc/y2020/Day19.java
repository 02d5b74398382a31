package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Counts the messages that a grammar allows, before and after two of its rules are made to loop.
 *
 * <p>The matcher keeps a list of the rules that the rest of the message must still match. It replaces the first by each
 * of its options in turn, and backs up when a letter is wrong. An option is judged together with all that follows it,
 * so a loop never takes too much or too little, and part 2 only has to swap the rules.
 *
 * <pre>
 *   to match    0   becomes   8 11   becomes   42 11,   or failing that   42 8 11
 * </pre>
 *
 * <p>A real grammar settles each choice within a few letters, so time is about linear. One that takes too much
 * backing up is refused.
 */
@Title("Monster Messages")
public final class Day19 implements Solution<Day19.Transmission> {
    private static final int MAX_RULE = 999;
    private static final int DEEPEST = 1000;
    private static final int MOST_STEPS = 1_000_000;

    /** A letter if it has no options, and else a choice between sequences of rules. */
    public record Rule(char letter, int[]... options) {}

    /** The rules by number, with null for a number that has none, and the messages. */
    public record Transmission(Rule[] rules, List<String> messages) {}

    /** A list of rules still to match, where null is the empty list. Options share its tail. */
    private record Pending(int rule, Pending rest) {}

    private static final class Matcher {
        private final Rule[] rules;
        private final String message;
        private int steps;

        Matcher(Rule[] rules, String message) {
            this.rules = rules;
            this.message = message;
        }

        boolean matches(Pending start, int from, int depth) {
            if (depth > DEEPEST || ++steps > MOST_STEPS) {
                throw InputException.tooLarge("the rules nest too deeply or leave too many ways to read " + message);
            }
            Pending pending = start;
            int at = from;
            for (; pending != null && at < message.length(); pending = pending.rest, at++) {
                Rule rule = rules[pending.rule];
                if (rule == null) {
                    throw new InputException("rule " + pending.rule + " is missing");
                } else if (rule.options.length > 0) {
                    return matchesAnOption(rule, pending.rest, at, depth);
                } else if (rule.letter != message.charAt(at)) {
                    return false;
                }
            }
            return pending == null && at == message.length();
        }

        private boolean matchesAnOption(Rule rule, Pending rest, int at, int depth) {
            for (int[] option : rule.options) {
                // Most options fail on their first letter, and are not worth a list.
                Rule first = rules[option[0]];
                if (first != null && first.options.length == 0 && first.letter != message.charAt(at)) {
                    continue;
                }
                Pending pending = rest;
                for (int i = option.length - 1; i >= 0; i--) {
                    pending = new Pending(option[i], pending);
                }
                if (matches(pending, at, depth + 1)) {
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public Transmission parse(Input input) {
        List<Input> blocks = input.blocks(2);
        Rule[] rules = new Rule[MAX_RULE + 1];
        blocks.get(0).forEachLine(line -> {
            int number = line.nextInt(0, MAX_RULE);
            if (rules[number] != null) {
                throw line.error("there is already a rule " + number);
            }
            rules[number] = rule(line.expect(": "));
        });
        return new Transmission(rules, blocks.get(1).parseLines(Cursor::nextLetters));
    }

    private static Rule rule(Cursor line) {
        if (line.skip('"')) {
            Rule letter = new Rule((char) ('a' + line.nextBetween('a', 'z')));
            line.expect('"');
            return letter;
        }
        return choice(line.nextList(" | ", option -> option.nextInts(" ", 0, MAX_RULE))
                .toArray(int[][]::new));
    }

    private static Rule choice(int[]... options) {
        return new Rule(' ', options);
    }

    @Override
    public Long part1(Transmission received) {
        return received.messages.stream()
                .filter(message -> new Matcher(received.rules, message).matches(new Pending(0, null), 0, 0))
                .count();
    }

    @Override
    public Long part2(Transmission received) {
        Rule[] rules = received.rules.clone();
        rules[8] = choice(new int[] {42}, new int[] {42, 8});
        rules[11] = choice(new int[] {42, 31}, new int[] {42, 11, 31});
        return part1(new Transmission(rules, received.messages));
    }
}
