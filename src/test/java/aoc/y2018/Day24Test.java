package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    private static final List<String> TRAITS = List.of(
            "",
            "",
            "(weak to fire) ",
            "(weak to cold, acid) ",
            "(immune to acid; weak to fire) ",
            "(weak to acid; immune to cold) ");

    Day24Test() {
        super(Day24.class);
    }

    @Test
    void agreesWithTheLiteralBattle() {
        assertAgrees(Part.ONE, 100, Day24Test::armies, Day24Test::survivors);
    }

    @Test
    void agreesWithTryingEveryBoost() {
        assertAgrees(Part.TWO, 30, Day24Test::armies, Day24Test::firstWin);
    }

    @Test
    void doesNotCountAStalemateAsAWin() {
        String armies = """
                Immune System:
                2 units each with 50 hit points with an attack that does 1 fire damage at initiative 1

                Infection:
                1 units each with 30 hit points with an
                 attack that does 1 cold damage at initiative 2""";
        assertRefused(Part.ONE, armies, "no answer: the battle is a stalemate");
        assertThat(answer(Part.TWO, armies)).isEqualTo("2");
    }

    @Test
    void findsTheFirstWinThoughGreaterBoostsLose() {
        // From a boost of 11, the larger group chooses first and takes a target that it cannot yet hurt.
        Input armies = Input.of("""
                Immune System:
                1 units each with 9 hit points (weak to acid) with an attack that does 100 fire damage at initiative 3
                10 units each with 9 hit points with an attack that does 1 cold damage at initiative 1

                Infection:
                1 units each with 206 hit points (weak to fire) with an attack that does 99 acid damage at initiative 2
                """);
        assertThat(battle(armies, 15)).containsExactly(0, 1);
        assertThat(battle(armies, 20)).containsExactly(10, 0);
        assertThat(answer(Part.TWO, armies)).isEqualTo("11");
    }

    /** Small numbers make ties common. The last immune group can hurt anyone, and so can win. */
    static String armies(Random random) {
        List<Integer> initiatives = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
        Collections.shuffle(initiatives, random);
        StringBuilder text = new StringBuilder("Immune System:\n");
        for (int i = 0; i < 6; i++) {
            text.append(i == 3 ? "\nInfection:\n" : "")
                    .append(2 * random.nextInt(2, 6))
                    .append(" units each with ")
                    .append(random.nextInt(8, 30))
                    .append(" hit points ")
                    .append(TRAITS.get(random.nextInt(TRAITS.size())))
                    .append("with an attack that does ")
                    .append(random.nextInt(2, 5))
                    .append(' ')
                    .append(List.of("fire", "cold", "acid").get(i == 2 ? 0 : random.nextInt(3)))
                    .append(" damage at initiative ")
                    .append(initiatives.get(i))
                    .append('\n');
        }
        return text.toString();
    }

    static String survivors(Input input) {
        int[] left = battle(input, 0);
        return left[0] > 0 && left[1] > 0 ? NO_ANSWER : "" + (left[0] + left[1]);
    }

    static String firstWin(Input input) {
        return IntStream.range(0, 400)
                .mapToObj(boost -> battle(input, boost))
                .filter(left -> left[1] == 0)
                .map(left -> "" + left[0])
                .findFirst()
                .orElse(NO_ANSWER);
    }

    private static final class Group {
        final String line;
        final int army;
        final int hitPoints;
        final int damage;
        final int initiative;
        final String type;
        int units;

        Group(String line, int army, int boost) {
            int[] numbers = Input.of(line).ints();
            String[] words = line.split(" ");
            this.line = line;
            this.army = army;
            units = numbers[0];
            hitPoints = numbers[1];
            damage = numbers[2] + (army == 0 ? boost : 0);
            initiative = numbers[3];
            type = words[words.length - 5];
        }

        int power() {
            return units * damage;
        }

        boolean lists(String trait, String attack) {
            int from = line.indexOf(trait);
            return from >= 0
                    && line.substring(from, line.indexOf(')')).split(";")[0].contains(attack);
        }

        int damageTo(Group other) {
            return other.lists("immune", type) ? 0 : other.lists("weak", type) ? 2 * power() : power();
        }
    }

    static int[] battle(Input input, int boost) {
        List<Group> groups = new ArrayList<>();
        for (int army = 0; army < 2; army++) {
            List<String> lines = input.blocks().get(army).lines();
            for (String line : lines.subList(1, lines.size())) {
                groups.add(new Group(line, army, boost));
            }
        }
        Comparator<Group> byInitiative = Comparator.comparingInt(group -> group.initiative);
        Comparator<Group> byPower = Comparator.comparingInt(Group::power).thenComparing(byInitiative);
        for (int killed = 1; killed > 0; ) {
            killed = 0;
            Map<Group, Group> targets = new HashMap<>();
            groups.sort(byPower.reversed());
            for (Group group : groups) {
                groups.stream()
                        .filter(it -> it.army != group.army && !targets.containsValue(it) && group.damageTo(it) > 0)
                        .max(Comparator.comparingInt(group::damageTo).thenComparing(byPower))
                        .ifPresent(target -> targets.put(group, target));
            }
            groups.sort(byInitiative.reversed());
            for (Group group : groups) {
                Group target = targets.get(group);
                if (target != null) {
                    int lost = Math.min(target.units, group.damageTo(target) / target.hitPoints);
                    target.units -= lost;
                    killed += lost;
                }
            }
            groups.removeIf(group -> group.units == 0);
        }
        int[] left = new int[2];
        groups.forEach(group -> left[group.army] += group.units);
        return left;
    }
}
