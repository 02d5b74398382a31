package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    private static final int LOST = 1_000_000;
    private static final int[] COSTS = {53, 73, 113, 173, 229};
    private static final int[] DAMAGE = {4, 2, 0, 0, 0};
    private static final int[] TIMERS = {0, 0, 6, 6, 5};
    private static final int DRAIN = 1;
    private static final int SHIELD = 2;
    private static final int POISON = 3;
    private static final int RECHARGE = 4;

    Day22Test() {
        super(Day22.class);
    }

    @Test
    void agreesWithPlayingEveryFightTurnByTurn() {
        assertAgreesOn(Part.ONE, 25, Day22Test::fight, input -> leastMana(input, 0));
        assertAgreesOn(Part.TWO, 25, Day22Test::fight, input -> leastMana(input, 1));
    }

    @Test
    void poisonIsCastAgainInTheTurnThatEndsIt() {
        // Poison, two missiles, poison, two missiles: the second poison's last tick kills the boss.
        assertThat(answer(Part.ONE, Input.of("Hit Points: 52\nDamage: 8", Map.of("mana", "558"))))
                .isEqualTo("558");
    }

    @Test
    void hardModesTollComesBeforeThePoisonThatWouldWin() {
        // With the tick first, 339 mana would do.
        Input input = Input.of("Hit Points: 20\nDamage: 8", Map.of("hitPoints", "14"));
        assertThat(answer(Part.TWO, input)).isEqualTo("359");
    }

    private static Input fight(Random random) {
        return Input.of(
                "Hit Points: " + random.nextInt(1, 30) + "\nDamage: " + random.nextInt(8, 13),
                Map.of("hitPoints", "" + random.nextInt(15, 35), "mana", "" + random.nextInt(250, 600)));
    }

    private static Object leastMana(Input input, int toll) {
        Rules rules = new Rules(input.ints()[1], toll);
        int least =
                rules.turn(true, input.ints()[0], input.param("hitPoints", 50), input.param("mana", 500), new int[5]);
        return least < LOST ? least : NO_ANSWER;
    }

    private record Rules(int damage, int toll) {
        int turn(boolean wizards, int bossBefore, int lifeBefore, int manaBefore, int[] running) {
            int life = wizards ? lifeBefore - toll : lifeBefore;
            int boss = bossBefore - (running[POISON] > 0 ? 3 : 0);
            int mana = manaBefore + (running[RECHARGE] > 0 ? 101 : 0);
            if (life <= 0 || boss <= 0) {
                return life <= 0 ? LOST : 0;
            }
            int[] timers = running.clone();
            Arrays.setAll(timers, spell -> Math.max(0, running[spell] - 1));
            if (!wizards) {
                return turn(true, boss, life - Math.max(1, damage - (running[SHIELD] > 0 ? 7 : 0)), mana, timers);
            }
            int least = LOST;
            for (int spell = 0; spell < COSTS.length; spell++) {
                if (timers[spell] == 0 && mana >= COSTS[spell]) {
                    int[] after = timers.clone();
                    after[spell] = TIMERS[spell];
                    int healed = spell == DRAIN ? life + 2 : life;
                    least = Math.min(
                            least,
                            COSTS[spell] + turn(false, boss - DAMAGE[spell], healed, mana - COSTS[spell], after));
                }
            }
            return least;
        }
    }
}
