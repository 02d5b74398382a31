package aoc.store.io;

/** Compares the keys and names that people type with those that are meant. */
public final class Spelling {
    private Spelling() {}

    /**
     * The letters and digits alone, in lower case: {@code PART 2} and {@code part_2} are both {@code part2}. A mark in
     * front is kept, since {@code _part2} is how people switch a key off.
     */
    public static String folded(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i)) || i == 0 && "_#/-".indexOf(name.charAt(0)) >= 0) {
                folded.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return folded.toString();
    }

    /** Whether the two differ, once folded, by at most one letter added, dropped or changed, or by two swapped. */
    public static boolean isClose(String typed, String meant) {
        String a = folded(typed);
        String b = folded(meant);
        int same = 0;
        while (same < a.length() && same < b.length() && a.charAt(same) == b.charAt(same)) {
            same++;
        }
        int restA = a.length() - same;
        int restB = b.length() - same;
        while (restA > 0 && restB > 0 && a.charAt(same + restA - 1) == b.charAt(same + restB - 1)) {
            restA--;
            restB--;
        }
        return restA <= 1 && restB <= 1
                || restA == 2
                        && restB == 2
                        && a.charAt(same) == b.charAt(same + 1)
                        && a.charAt(same + 1) == b.charAt(same);
    }

    /** Whether a name is a day's number in any usual form: {@code day01}, {@code Day1}, {@code day_1}, {@code 01}. */
    public static boolean namesDay(String name, int day) {
        String number = folded(name);
        int start = number.startsWith("day") ? 3 : number.startsWith("d") ? 1 : 0;
        // Folding would run the digits of day1-2 together.
        return name.endsWith(Integer.toString(day))
                && number.substring(number.startsWith("0", start) ? start + 1 : start)
                        .equals(Integer.toString(day));
    }
}
