package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.search.Edge;
import aoc.kit.search.Search;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the least mana with which a wizard beats the boss, and again when each of the wizard's turns costs a hit point.
 *
 * <p>A* searches the moments at which a spell is chosen. The effects have ticked by then, so one that just ran out can
 * be cast again. No spell deals damage for less than 9 mana a point, which gives the estimate.
 *
 * <pre>
 *   cast -> effects -> boss strikes -> hard mode's toll -> effects -> cast ...
 * </pre>
 *
 * <p>The params {@code hitPoints} and {@code mana} are the wizard's, 50 and 500.
 */
@Title("Wizard Simulator 20XX")
public final class Day22 implements Solution<Day22.Fight> {
    private static final int MAX_HIT_POINTS = 100;
    private static final int MAX_MANA = 1000;
    private static final int LEAST_MANA_PER_DAMAGE = 9;
    private static final int SHIELD_ARMOR = 7;
    private static final int POISON_DAMAGE = 3;
    private static final int RECHARGE_MANA = 101;

    /** How the fight starts. */
    public record Fight(int bossHitPoints, int bossDamage, int hitPoints, int mana) {}

    private enum Spell {
        MAGIC_MISSILE(53),
        DRAIN(73),
        SHIELD(113),
        POISON(173),
        RECHARGE(229);

        private final int cost;

        Spell(int cost) {
            this.cost = cost;
        }
    }

    /** Both sides' hit points, the wizard's mana, and the timers of the effects. */
    private record State(int boss, int wizard, int mana, int shield, int poison, int recharge) {
        boolean isWon() {
            return boss <= 0;
        }

        boolean canCast(Spell spell) {
            return mana >= spell.cost
                    && switch (spell) {
                        case MAGIC_MISSILE, DRAIN -> true;
                        case SHIELD -> shield == 0;
                        case POISON -> poison == 0;
                        case RECHARGE -> recharge == 0;
                    };
        }

        State cast(Spell spell) {
            int left = mana - spell.cost;
            return switch (spell) {
                case MAGIC_MISSILE -> new State(boss - 4, wizard, left, shield, poison, recharge);
                case DRAIN -> new State(boss - 2, wizard + 2, left, shield, poison, recharge);
                case SHIELD -> new State(boss, wizard, left, 6, poison, recharge);
                case POISON -> new State(boss, wizard, left, shield, 6, recharge);
                case RECHARGE -> new State(boss, wizard, left, shield, poison, 5);
            };
        }

        State tick() {
            return new State(
                    poison > 0 ? boss - POISON_DAMAGE : boss,
                    wizard,
                    recharge > 0 ? mana + RECHARGE_MANA : mana,
                    Math.max(0, shield - 1),
                    Math.max(0, poison - 1),
                    Math.max(0, recharge - 1));
        }

        long leastManaToWin() {
            return LEAST_MANA_PER_DAMAGE * Math.max(0L, boss - POISON_DAMAGE * poison);
        }

        State hurt(int harm) {
            return new State(boss, wizard - harm, mana, shield, poison, recharge);
        }
    }

    @Override
    public Fight parse(Input input) {
        Cursor stats = input.cursor();
        int hitPoints = stats.expect("Hit Points: ").nextInt(1, MAX_HIT_POINTS);
        int damage = stats.endLine().expect("Damage: ").nextInt(0, MAX_HIT_POINTS);
        stats.endInput();
        return new Fight(
                hitPoints,
                damage,
                input.param("hitPoints", 50, 1, MAX_HIT_POINTS),
                input.param("mana", 500, 0, MAX_MANA));
    }

    @Override
    public Long part1(Fight fight) {
        return leastMana(fight, 0);
    }

    @Override
    public Long part2(Fight fight) {
        return leastMana(fight, 1);
    }

    private static long leastMana(Fight fight, int toll) {
        State start = new State(fight.bossHitPoints, fight.hitPoints - toll, fight.mana, 0, 0, 0);
        return Search.from(start)
                .aStar(state -> rounds(state, fight.bossDamage, toll), State::leastManaToWin)
                .costTo(State::isWon)
                .orElseThrow(() -> InputException.noAnswer("no spells beat the boss"));
    }

    /** The rounds that the wizard wins or survives. */
    private static List<Edge<State>> rounds(State state, int bossDamage, int toll) {
        List<Edge<State>> rounds = new ArrayList<>();
        for (Spell spell : Spell.values()) {
            if (state.wizard > 0 && state.canCast(spell)) {
                State bossTurn = state.cast(spell).tick();
                int blow = Math.max(1, bossTurn.shield > 0 ? bossDamage - SHIELD_ARMOR : bossDamage);
                if (bossTurn.isWon()) {
                    rounds.add(new Edge<>(bossTurn, spell.cost));
                } else if (bossTurn.wizard > blow + toll) {
                    rounds.add(new Edge<>(bossTurn.hurt(blow + toll).tick(), spell.cost));
                }
            }
        }
        return rounds;
    }
}
