package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Fights an immune system against an infection, and finds the least boost with which the immune system wins.
 *
 * <p>Groups choose targets in order of power and then initiative, and ties between targets go by the same order. So one
 * sorted array serves both, and a group takes the first enemy that it hurts most. O(rounds x groups^2) for a battle.
 *
 * <p>A round that kills no unit is a stalemate, which nobody wins. A greater boost can turn a win into a loss or a
 * stalemate, so part 2 tries every boost from 0 in order. It gives up past a boost of 50,000, or two million
 * rounds in all.
 */
@Title("Immune System Simulator 20XX")
public final class Day24 implements Solution<List<Day24.Group>> {
    private static final int MAX_NUMBER = 1_000_000;
    private static final int MAX_ROUNDS = 2_000_000;
    private static final int MAX_BOOST = 50_000;

    /** A group before the battle. The factors multiply the damage of the types that it is weak or immune to. */
    public record Group(
            boolean infection,
            int units,
            int hitPoints,
            Map<String, Integer> factors,
            int damage,
            String type,
            int initiative) {}

    private record Result(long immuneUnits, long infectionUnits, int rounds) {}

    private static final class Fighter {
        final Group group;
        final int number;
        final long damage;
        final int[] factorAgainst;
        int units;
        Fighter target;
        int lastChosenInRound;

        Fighter(List<Group> groups, int number, int boost) {
            this.number = number;
            group = groups.get(number);
            damage = group.damage + (group.infection ? 0 : boost);
            units = group.units;
            factorAgainst = new int[groups.size()];
            Arrays.setAll(
                    factorAgainst,
                    i -> groups.get(i).infection == group.infection
                            ? 0
                            : groups.get(i).factors.getOrDefault(group.type, 1));
        }

        boolean choosesBefore(Fighter other) {
            long lead = units * damage - other.units * other.damage;
            return lead > 0 || (lead == 0 && group.initiative > other.group.initiative);
        }

        void choose(Fighter[] enemies, int round) {
            target = null;
            int best = 0;
            for (int i = 0; i < enemies.length && enemies[i].units > 0; i++) {
                Fighter enemy = enemies[i];
                if (factorAgainst[enemy.number] > best && enemy.lastChosenInRound != round) {
                    best = factorAgainst[enemy.number];
                    target = enemy;
                }
            }
            if (target != null) {
                target.lastChosenInRound = round;
            }
        }

        /** Returns whether any unit died. */
        boolean strike() {
            if (units == 0 || target == null) {
                return false;
            }
            long dealt = units * damage * factorAgainst[target.number];
            if (dealt < target.group.hitPoints) {
                return false;
            }
            target.units -= (int) Math.min(target.units, dealt / target.group.hitPoints);
            return true;
        }
    }

    /** The groups, highest initiative first. */
    @Override
    public List<Group> parse(Input input) {
        List<Group> groups = new ArrayList<>();
        Set<Integer> initiatives = new HashSet<>();
        for (Input army : input.blocks(2)) {
            boolean infection = !groups.isEmpty();
            Cursor text = army.cursor()
                    .expect(infection ? "Infection:" : "Immune System:")
                    .endLine();
            do {
                Group group = parseGroup(text, infection);
                if (!initiatives.add(group.initiative)) {
                    throw text.error("another group has the initiative " + group.initiative);
                }
                groups.add(group);
            } while (text.endLine().hasNext());
        }
        groups.sort(Comparator.comparingInt(Group::initiative).reversed());
        return groups;
    }

    private static Group parseGroup(Cursor text, boolean infection) {
        int units = text.nextInt(1, MAX_NUMBER);
        int hitPoints = words(text, "units each with").nextInt(1, MAX_NUMBER);
        Map<String, Integer> factors = new HashMap<>();
        if (words(text, "hit points").skip('(')) {
            do {
                int factor = text.skipWhitespace().nextChoice("weak", "immune") == 0 ? 2 : 0;
                words(text, "to");
                do {
                    factors.merge(text.skipWhitespace().nextLetters(), factor, Math::min);
                } while (text.skip(','));
            } while (text.skip(';'));
            text.expect(')');
        }
        int damage = words(text, "with an attack that does").nextInt(1, MAX_NUMBER);
        String type = text.skipWhitespace().nextLetters();
        int initiative = words(text, "damage at initiative").nextInt(0, MAX_NUMBER);
        return new Group(infection, units, hitPoints, factors, damage, type, initiative);
    }

    /** A line may break between any two words, as the worked example's do. */
    private static Cursor words(Cursor text, String phrase) {
        for (String word : phrase.split(" ")) {
            text.skipWhitespace().expect(word);
        }
        return text.skipWhitespace();
    }

    @Override
    public Long part1(List<Group> groups) {
        Result result = battle(groups, 0);
        if (result.immuneUnits > 0 && result.infectionUnits > 0) {
            throw InputException.noAnswer("the battle is a stalemate");
        }
        return result.immuneUnits + result.infectionUnits;
    }

    @Override
    public Long part2(List<Group> groups) {
        long[] rounds = {0};
        List<Result> wins = new ArrayList<>();
        Parallel.searchBlocks(MAX_BOOST + 1, 1, (boost, end) -> battle(groups, boost), result -> {
            rounds[0] += result.rounds;
            return result.infectionUnits == 0 ? wins.add(result) : rounds[0] > MAX_ROUNDS;
        });
        if (wins.isEmpty()) {
            throw InputException.tooLarge("no boost wins within " + MAX_ROUNDS + " rounds and a boost of " + MAX_BOOST);
        }
        return wins.get(0).immuneUnits;
    }

    private static Result battle(List<Group> groups, int boost) {
        Fighter[] byInitiative = new Fighter[groups.size()];
        Arrays.setAll(byInitiative, number -> new Fighter(groups, number, boost));
        Fighter[] immune =
                Arrays.stream(byInitiative).filter(it -> !it.group.infection).toArray(Fighter[]::new);
        Fighter[] infection =
                Arrays.stream(byInitiative).filter(it -> it.group.infection).toArray(Fighter[]::new);
        int round = 0;
        for (boolean killed = true; killed; ) {
            round++;
            sortForChoosing(immune);
            sortForChoosing(infection);
            // The armies never want the same target, so each can choose by itself.
            chooseTargets(immune, infection, round);
            chooseTargets(infection, immune, round);
            killed = false;
            for (Fighter fighter : byInitiative) {
                killed |= fighter.strike();
            }
        }
        return new Result(unitsOf(immune), unitsOf(infection), round);
    }

    /** An insertion sort, since the order seldom changes between rounds. The dead come last. */
    private static void sortForChoosing(Fighter[] army) {
        for (int i = 1; i < army.length; i++) {
            for (int j = i; j > 0 && army[j].choosesBefore(army[j - 1]); j--) {
                Fighter passed = army[j - 1];
                army[j - 1] = army[j];
                army[j] = passed;
            }
        }
    }

    private static void chooseTargets(Fighter[] army, Fighter[] enemies, int round) {
        for (int i = 0; i < army.length && army[i].units > 0; i++) {
            army[i].choose(enemies, round);
        }
    }

    private static long unitsOf(Fighter[] army) {
        return Arrays.stream(army).mapToLong(fighter -> fighter.units).sum();
    }
}
