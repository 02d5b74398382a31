package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Shares 100 teaspoons among ingredients for the cookie whose four properties have the greatest product, and then for
 * the best cookie of exactly 500 calories.
 *
 * <p>A branch and bound picks the amounts one ingredient at a time. At best, every teaspoon that is left adds to each
 * property as much as any remaining ingredient can. A branch is dropped if even that would not beat the best cookie so
 * far, or if the calories are out of reach. With one ingredient left the bound is the score itself.
 * O(teaspoons^(ingredients - 1)) at worst.
 */
@Title("Science for Hungry People")
public final class Day15 implements Solution<List<int[]>> {
    private static final int TEASPOONS = 100;
    private static final int MEAL_CALORIES = 500;
    private static final int MOST_INGREDIENTS = 5;

    /** Small enough that a score fits in a long. */
    private static final int LARGEST_VALUE = 500;

    /** The index of an ingredient's calories, which follow the properties that score. */
    private static final int CALORIES = 4;

    private static final long NO_COOKIE = -1;

    @Override
    public List<int[]> parse(Input input) {
        List<int[]> ingredients = input.parseLines(line -> {
            line.nextLetters();
            return line.scanInts(
                    ": capacity {}, durability {}, flavor {}, texture {}, calories {}", -LARGEST_VALUE, LARGEST_VALUE);
        });
        if (ingredients.size() > MOST_INGREDIENTS) {
            throw InputException.tooLarge("a recipe may have at most " + MOST_INGREDIENTS + " ingredients");
        }
        return ingredients;
    }

    @Override
    public Long part1(List<int[]> ingredients) {
        return new Kitchen(ingredients, false).bestScore();
    }

    @Override
    public Long part2(List<int[]> ingredients) {
        return new Kitchen(ingredients, true).bestScore();
    }

    private static final class Kitchen {
        private final List<int[]> ingredients;
        private final boolean meal;

        /** For each ingredient, the least and the most of each property in it and all later ones. */
        private final int[][] least;

        private final int[][] most;
        private long best = NO_COOKIE;

        Kitchen(List<int[]> ingredients, boolean meal) {
            this.ingredients = ingredients;
            this.meal = meal;
            least = extremes(ingredients, Math::min);
            most = extremes(ingredients, Math::max);
        }

        private static int[][] extremes(List<int[]> ingredients, IntBinaryOperator choice) {
            int[][] extremes = ingredients.stream().map(int[]::clone).toArray(int[][]::new);
            for (int i = extremes.length - 2; i >= 0; i--) {
                for (int property = 0; property <= CALORIES; property++) {
                    extremes[i][property] = choice.applyAsInt(extremes[i][property], extremes[i + 1][property]);
                }
            }
            return extremes;
        }

        long bestScore() {
            mix(0, TEASPOONS, new int[CALORIES + 1]);
            if (best == NO_COOKIE) {
                throw InputException.noAnswer("no cookie has exactly " + MEAL_CALORIES + " calories");
            }
            return best;
        }

        /** Tries the ways to share what is left among the ingredients from {@code next} on. */
        private void mix(int next, int left, int[] totals) {
            long bound = bound(next, left, totals);
            if (bound <= best) {
                return;
            }
            if (next == ingredients.size() - 1) {
                best = bound;
                return;
            }
            int[] ingredient = ingredients.get(next);
            int[] bowl = totals.clone();
            for (int amount = 0; amount <= left; amount++) {
                mix(next + 1, left - amount, bowl);
                for (int property = 0; property <= CALORIES; property++) {
                    bowl[property] += ingredient[property];
                }
            }
        }

        private long bound(int next, int left, int[] totals) {
            int lacking = MEAL_CALORIES - totals[CALORIES];
            if (meal && (lacking < left * least[next][CALORIES] || lacking > left * most[next][CALORIES])) {
                return NO_COOKIE;
            }
            long score = 1;
            for (int property = 0; property < CALORIES; property++) {
                score *= Math.max(0, totals[property] + left * most[next][property]);
            }
            return score;
        }
    }
}
