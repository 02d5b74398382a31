package aoc.site;

import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import aoc.site.http.SiteException;
import aoc.store.Puzzle;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * One account's stars in one event.
 *
 * @param days every day of the event, in order
 */
public record StarCalendar(int year, Optional<String> account, List<Day> days) {
    private static final Pattern DAY_CLASS = Pattern.compile("(?<!\\S)calendar-day([1-9]|1\\d|2[0-5])(?!\\S)");

    /** A day with 0, 1 or 2 stars. */
    public record Day(int number, int stars, boolean locked) {}

    /** @throws SiteException if the event's first day is still locked */
    public static void requireBegun(int year, Instant now) {
        if (now.isBefore(new Puzzle(year, 1).unlock())) {
            throw new SiteException("the " + year + " event has not begun; it opens on " + year
                    + "-12-01 at 05:00 UTC, so name an earlier year");
        }
    }

    /** @throws SiteException if the site sent anything but a logged-in user's calendar */
    public static StarCalendar get(SiteClient client, int year, Cookie cookie) {
        Document page = AccountPage.get(client, Integer.toString(year), cookie);
        TreeMap<Integer, Day> shown = new TreeMap<>();
        for (Element element : page.select("[class*=calendar-day]")) {
            Matcher name = DAY_CLASS.matcher(element.className());
            if (name.find()) {
                int number = Integer.parseInt(name.group(1));
                // Both asterisks are in the markup whether earned or not, so only the classes count.
                int stars =
                        element.hasClass("calendar-verycomplete") ? 2 : element.hasClass("calendar-complete") ? 1 : 0;
                Day day = new Day(number, stars, stars == 0 && !element.nameIs("a"));
                shown.merge(number, day, (first, second) -> first.locked() ? second : first);
            }
        }
        if (shown.isEmpty()) {
            throw new SiteException("the page for " + year
                    + " has no calendar; check that the network needs no sign-in, and try again");
        }
        // An event under way may leave its later days out.
        List<Day> days = IntStream.rangeClosed(1, Math.max(Puzzle.daysIn(year), shown.lastKey()))
                .mapToObj(number -> shown.getOrDefault(number, new Day(number, 0, true)))
                .toList();
        return new StarCalendar(year, AccountPage.nameOn(page), days);
    }

    public int stars() {
        return days.stream().mapToInt(Day::stars).sum();
    }

    /** The stars of the whole event, locked days included. */
    public int possible() {
        return 2 * days.size();
    }
}
