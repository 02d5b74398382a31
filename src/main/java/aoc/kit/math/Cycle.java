package aoc.kit.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/**
 * The loop that a repeated step falls into, and from it the state after any number of steps. Every state up to the
 * first repeat is kept, so a step must return a new state and leave the old one as it is.
 *
 * @param <S> a state
 */
public final class Cycle<S> {
    private final List<S> states;
    private final int start;

    private Cycle(List<S> states, int start) {
        this.states = states;
        this.start = start;
    }

    /** Steps until a state equals an earlier one. */
    public static <S> Cycle<S> find(S initial, UnaryOperator<S> step) {
        return find(initial, step, state -> state);
    }

    /** Steps until a state's key equals an earlier one's. The key must hold all that decides the later keys. */
    public static <S> Cycle<S> find(S initial, UnaryOperator<S> step, Function<? super S, ?> key) {
        List<S> states = new ArrayList<>();
        Map<Object, Integer> seen = new HashMap<>();
        for (S state = initial; ; state = step.apply(state)) {
            Integer earlier = seen.putIfAbsent(key.apply(state), states.size());
            states.add(state);
            if (earlier != null) {
                return new Cycle<>(states, earlier);
            }
        }
    }

    /** The steps before the loop is entered. */
    public int start() {
        return start;
    }

    /** The steps in one turn of the loop. */
    public int length() {
        return states.size() - 1 - start;
    }

    /** The state after so many steps; with a key, the first state that has that one's key. */
    public S stateAfter(long steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("there is no state after " + steps + " steps");
        }
        return states.get((int) (steps < start ? steps : start + (steps - start) % length()));
    }

    /** A quantity after so many steps, where it grows by the same amount in each turn, as a tower's height does. */
    public long totalAfter(long steps, ToLongFunction<? super S> quantity) {
        long gain = Math.subtractExact(
                quantity.applyAsLong(states.get(states.size() - 1)), quantity.applyAsLong(states.get(start)));
        long turns = Math.max(0, steps - start) / length();
        return Math.addExact(quantity.applyAsLong(stateAfter(steps)), Math.multiplyExact(turns, gain));
    }
}
