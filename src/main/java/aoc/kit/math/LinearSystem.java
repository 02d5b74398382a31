package aoc.kit.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Linear equations, solved exactly by Gauss-Jordan elimination as they are added. There may be more equations than
 * unknowns, so one can keep adding until {@link #rank} reaches the number of unknowns.
 */
public final class LinearSystem {
    /** For each unknown, null or the one equation that has it: its coefficient there is 1, and the total comes last. */
    private final Fraction[][] equationFor;

    private final int unknowns;
    private int rank;
    private boolean consistent = true;

    public LinearSystem(int unknowns) {
        if (unknowns < 1) {
            throw new IllegalArgumentException("there must be 1 or more unknowns, not " + unknowns);
        }
        this.unknowns = unknowns;
        this.equationFor = new Fraction[unknowns][];
    }

    /** Adds an equation given as its coefficients and then its total: {@code add(2, 3, 7)} is 2x + 3y = 7. */
    public LinearSystem add(long... terms) {
        return add(Arrays.stream(terms).mapToObj(Fraction::of).toArray(Fraction[]::new));
    }

    /** The same for numbers of any size. */
    public LinearSystem add(Whole... terms) {
        return add(Arrays.stream(terms).map(Fraction::of).toArray(Fraction[]::new));
    }

    /** The same for fractions. */
    public LinearSystem add(Fraction... terms) {
        if (terms.length != unknowns + 1) {
            throw new IllegalArgumentException(
                    "expected " + unknowns + " coefficients and a total, found " + terms.length + " numbers");
        }
        Fraction[] equation = terms.clone();
        for (int unknown = 0; unknown < unknowns; unknown++) {
            eliminate(unknown, equation);
        }
        int lead = 0;
        while (lead < unknowns && equation[lead].signum() == 0) {
            lead++;
        }
        if (lead == unknowns) {
            consistent &= equation[unknowns].signum() == 0;
            return this;
        }
        Fraction scale = equation[lead];
        Arrays.setAll(equation, i -> equation[i].dividedBy(scale));
        equationFor[lead] = equation;
        for (Fraction[] other : equationFor) {
            if (other != null && other != equation) {
                eliminate(lead, other);
            }
        }
        rank++;
        return this;
    }

    private void eliminate(int unknown, Fraction[] equation) {
        Fraction factor = equation[unknown];
        if (equationFor[unknown] != null && factor.signum() != 0) {
            for (int i = unknown; i <= unknowns; i++) {
                equation[i] = equation[i].minus(factor.times(equationFor[unknown][i]));
            }
        }
    }

    /** How many of the equations' left sides are independent. */
    public int rank() {
        return rank;
    }

    /** Whether there is any solution. */
    public boolean isConsistent() {
        return consistent;
    }

    /** The value of each unknown; empty if there is no solution, or more than one. */
    public Optional<List<Fraction>> solve() {
        if (!consistent || rank < unknowns) {
            return Optional.empty();
        }
        List<Fraction> values = new ArrayList<>();
        for (Fraction[] equation : equationFor) {
            values.add(equation[unknowns]);
        }
        return Optional.of(values);
    }
}
