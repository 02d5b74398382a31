package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Combinations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the cheapest outfit from the shop that beats the boss, and the dearest that does not.
 *
 * <p>The shop allows 660 outfits, and all are tried. A fight needs no playing: the player strikes first, and so wins
 * unless the boss needs fewer blows. The param {@code hitPoints} is the player's, 100.
 */
@Title("RPG Simulator 20XX")
public final class Day21 implements Solution<Day21.Fight> {
    private static final int MAX_STAT = 1_000_000;
    private static final Gear NOTHING = new Gear(0, 0, 0);
    private static final List<Gear> WEAPONS =
            List.of(new Gear(8, 4, 0), new Gear(10, 5, 0), new Gear(25, 6, 0), new Gear(40, 7, 0), new Gear(74, 8, 0));
    private static final List<Gear> ARMOR = List.of(
            NOTHING,
            new Gear(13, 0, 1),
            new Gear(31, 0, 2),
            new Gear(53, 0, 3),
            new Gear(75, 0, 4),
            new Gear(102, 0, 5));
    private static final List<Gear> RINGS = List.of(
            new Gear(25, 1, 0),
            new Gear(50, 2, 0),
            new Gear(100, 3, 0),
            new Gear(20, 0, 1),
            new Gear(40, 0, 2),
            new Gear(80, 0, 3));

    /** An item, or several together. */
    private record Gear(int cost, int damage, int armor) {
        Gear plus(Gear other) {
            return new Gear(cost + other.cost, damage + other.damage, armor + other.armor);
        }
    }

    /** The boss's stats, and the player's hit points. */
    public record Fight(int bossHitPoints, int bossDamage, int bossArmor, int hitPoints) {
        private boolean isWonWith(Gear gear) {
            return blows(bossHitPoints, gear.damage - bossArmor) <= blows(hitPoints, bossDamage - gear.armor);
        }
    }

    @Override
    public Fight parse(Input input) {
        Cursor stats = input.cursor();
        int hitPoints = stats.expect("Hit Points: ").nextInt(1, MAX_STAT);
        int damage = stats.endLine().expect("Damage: ").nextInt(0, MAX_STAT);
        int armor = stats.endLine().expect("Armor: ").nextInt(0, MAX_STAT);
        stats.endInput();
        return new Fight(hitPoints, damage, armor, input.param("hitPoints", 100, 1, MAX_STAT));
    }

    @Override
    public Integer part1(Fight fight) {
        return outfits()
                .filter(fight::isWonWith)
                .mapToInt(Gear::cost)
                .min()
                .orElseThrow(() -> InputException.noAnswer("every outfit loses"));
    }

    @Override
    public Integer part2(Fight fight) {
        return outfits()
                .filter(gear -> !fight.isWonWith(gear))
                .mapToInt(Gear::cost)
                .max()
                .orElseThrow(() -> InputException.noAnswer("every outfit wins"));
    }

    private static Stream<Gear> outfits() {
        List<Gear> hands = new ArrayList<>(RINGS);
        hands.add(NOTHING);
        Combinations.pairs(RINGS).forEach(two -> hands.add(two.first().plus(two.second())));
        return WEAPONS.stream()
                .flatMap(weapon -> ARMOR.stream().map(weapon::plus))
                .flatMap(body -> hands.stream().map(body::plus));
    }

    private static int blows(int hitPoints, int harm) {
        return (hitPoints - 1) / Math.max(1, harm) + 1;
    }
}
