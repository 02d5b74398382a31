package aoc.store;

/** One of a puzzle's two questions. */
public enum Part {
    ONE,
    TWO;

    /** @throws IllegalArgumentException unless the number is 1 or 2 */
    public static Part of(int number) {
        if (number != 1 && number != 2) {
            throw new IllegalArgumentException("a part is 1 or 2, not " + number);
        }
        return number == 1 ? ONE : TWO;
    }

    /** 1 or 2. */
    public int number() {
        return ordinal() + 1;
    }

    /** Its key in JSON: {@code part1} or {@code part2}. */
    public String key() {
        return "part" + number();
    }

    @Override
    public String toString() {
        return "part " + number();
    }
}
