package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bots that hold two chips hand on the lower and the higher: finds who compares two given chips, and what comes out.
 *
 * <p>A queue holds the chips in transit, and a bot acts when its second one arrives. O(lines). A bot that is given a
 * third chip is refused, since the outcome could then depend on the order of delivery. The params {@code low} and
 * {@code high} name the chips of part 1.
 */
@Title("Balance Bots")
public final class Day10 implements Solution<Day10.Factory> {
    private static final int MAX_CHIP = 1_000_000;
    private static final int OUTPUTS_MULTIPLIED = 3;
    private static final Chips WANTED = new Chips(17, 61);
    private static final Chips WANTED_IN_EXAMPLE = new Chips(2, 5);

    /** A bot or an output bin. */
    public record Holder(boolean isBot, int number) {}

    /** A chip on its way. */
    public record Delivery(int chip, Holder to) {}

    /** Where a bot sends its chips. */
    public record Rule(Holder low, Holder high) {}

    /** The two chips that a bot compares. */
    public record Chips(int low, int high) {}

    /** The first deliveries, each bot's rule, and the chips that part 1 asks about. */
    public record Factory(List<Delivery> supply, Map<Holder, Rule> rules, Chips wanted) {}

    /** The chips that each holder was given, and the first bot to compare each pair. */
    private record Log(Map<Holder, IntList> received, Map<Chips, Integer> comparedBy) {}

    @Override
    public Factory parse(Input input) {
        List<Delivery> supply = new ArrayList<>();
        Map<Holder, Rule> rules = new HashMap<>();
        input.forEachLine(line -> {
            if (line.nextChoice("value ", "bot ") == 0) {
                supply.add(new Delivery(line.nextInt(0, MAX_CHIP), holder(line.expect(" goes to "))));
                return;
            }
            Holder bot = new Holder(true, line.nextInt(0, Integer.MAX_VALUE));
            Rule rule = new Rule(holder(line.expect(" gives low to ")), holder(line.expect(" and high to ")));
            if (rules.put(bot, rule) != null) {
                throw line.error("a second rule for bot " + bot.number);
            }
        });
        Chips usual = WANTED;
        int highest = supply.stream().mapToInt(Delivery::chip).max().orElse(0);
        if (highest == WANTED_IN_EXAMPLE.high && !input.hasParam("low") && !input.hasParam("high")) {
            input.note("no chip is above 5, so low and high are taken as 2 and 5; set them with --param");
            usual = WANTED_IN_EXAMPLE;
        }
        return new Factory(supply, rules, new Chips(input.param("low", usual.low), input.param("high", usual.high)));
    }

    private static Holder holder(Cursor line) {
        return new Holder(line.nextChoice("bot ", "output ") == 0, line.nextInt(0, Integer.MAX_VALUE));
    }

    @Override
    public Integer part1(Factory factory) {
        Chips wanted = factory.wanted;
        Integer bot = run(factory).comparedBy.get(wanted);
        if (bot == null) {
            throw InputException.noAnswer("no bot compares chips " + wanted.low + " and " + wanted.high);
        }
        return bot;
    }

    @Override
    public Long part2(Factory factory) {
        Map<Holder, IntList> received = run(factory).received;
        long product = 1;
        for (int output = 0; output < OUTPUTS_MULTIPLIED; output++) {
            IntList chips = received.get(new Holder(false, output));
            if (chips == null || chips.size() != 1) {
                throw InputException.noAnswer("output " + output + " does not get exactly one chip");
            }
            product *= chips.get(0);
        }
        return product;
    }

    private static Log run(Factory factory) {
        Log log = new Log(new HashMap<>(), new HashMap<>());
        Deque<Delivery> inTransit = new ArrayDeque<>(factory.supply);
        while (!inTransit.isEmpty()) {
            Delivery delivery = inTransit.remove();
            Holder holder = delivery.to;
            IntList chips = log.received.computeIfAbsent(holder, unused -> new IntList(2));
            chips.add(delivery.chip);
            if (!holder.isBot || chips.size() == 1) {
                continue;
            }
            if (chips.size() > 2) {
                throw new InputException("bot " + holder.number + " is given more than two chips");
            }
            chips.sort();
            log.comparedBy.putIfAbsent(new Chips(chips.get(0), chips.get(1)), holder.number);
            Rule rule = factory.rules.get(holder);
            if (rule != null) {
                inTransit.add(new Delivery(chips.get(0), rule.low));
                inTransit.add(new Delivery(chips.get(1), rule.high));
            }
        }
        return log;
    }
}
