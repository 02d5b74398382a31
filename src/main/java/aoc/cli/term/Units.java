package aoc.cli.term;

/** Shows a quantity to three figures in a fitting unit. */
public final class Units {
    private Units() {}

    public static String time(long nanos, Terminal terminal) {
        return scaled(nanos, "ns", terminal.symbol("µs", "us"), "ms", "s");
    }

    public static String bytes(long bytes) {
        return scaled(bytes, "B", "kB", "MB", "GB");
    }

    /** Such as "1 day" or "3 days". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String scaled(long value, String... units) {
        int unit = 0;
        double amount = value;
        for (; amount >= 999.5 && unit < units.length - 1; unit++) {
            amount /= 1000;
        }
        int decimals = unit == 0 || amount >= 99.95 ? 0 : amount >= 9.995 ? 1 : 2;
        StringBuilder digits = new StringBuilder().append(Math.round(amount * Math.pow(10, decimals)));
        if (decimals > 0) {
            digits.insert(digits.length() - decimals, '.');
        }
        return digits + " " + units[unit];
    }
}
