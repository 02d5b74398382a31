package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.JsonReport;
import aoc.cli.term.Names;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.site.StarCalendar;
import aoc.site.StarCalendar.Day;
import aoc.site.http.Cookie;
import aoc.site.http.SiteClient;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc stars} shows the account's stars in one event. */
@Command(name = "stars", description = "Show your stars by day.")
public final class StarsCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "YEAR", description = "Default: AOC_YEAR, else aoc.json's, else 2022.")
    String year;

    @Option(names = "--json", description = "Print JSON instead.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        int event = year == null ? context.year() : Context.yearOf(year, "YEAR");
        StarCalendar.requireBegun(event, context.now());
        Cookie cookie = Cookie.require(context.environment(), context.workspace());
        StarCalendar calendar = StarCalendar.get(new SiteClient(context.environment(), context::note), event, cookie);
        if (json) {
            JsonReport.printObject(context.out(), fields -> write(calendar, fields));
        } else {
            print(calendar, context.out());
        }
        return ExitCode.DONE;
    }

    private static void print(StarCalendar calendar, Terminal out) {
        out.line(out.paint(Style.BOLD, "Advent of Code " + calendar.year())
                + calendar.account().map(name -> ": " + Names.shown(name, out)).orElse(""));
        out.line("");
        List<Day> days = calendar.days();
        int perRow = days.size() % 6 == 0 ? 6 : 5;
        for (int first = 0; first < days.size(); first += perRow) {
            out.line(days.subList(first, Math.min(days.size(), first + perRow)).stream()
                    .map(day -> cell(day, out))
                    .collect(Collectors.joining("   ", " ", "")));
        }
        out.line("");
        long locked = days.stream().filter(Day::locked).count();
        out.line(out.paint(Style.BOLD, calendar.stars() + " of " + calendar.possible() + " stars")
                + (locked > 0 ? out.paint(Style.DIM, ", " + Units.count(locked, "day") + " locked (--)") : ""));
    }

    private static String cell(Day day, Terminal out) {
        String number = (day.number() < 10 ? " " : "") + day.number() + " ";
        if (day.locked()) {
            return out.paint(Style.DIM, number + "--");
        }
        return number
                + out.paint(Style.WARNING, out.symbol("★", "*").repeat(day.stars()))
                + out.paint(Style.DIM, out.symbol("·", ".").repeat(2 - day.stars()));
    }

    private static void write(StarCalendar calendar, JsonGenerator json) throws IOException {
        json.writeNumberField("year", calendar.year());
        json.writeNumberField("stars", calendar.stars());
        json.writeNumberField("possible", calendar.possible());
        json.writeArrayFieldStart("days");
        for (Day day : calendar.days()) {
            json.writeStartObject();
            json.writeNumberField("day", day.number());
            json.writeNumberField("stars", day.stars());
            json.writeBooleanField("locked", day.locked());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
