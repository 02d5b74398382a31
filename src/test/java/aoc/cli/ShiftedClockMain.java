package aoc.cli;

import aoc.cli.common.Context;
import aoc.store.io.Environment;
import java.lang.reflect.Method;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;

/** The tool with its real streams and keyboard, but with a clock that starts at the time in the first argument. */
public final class ShiftedClockMain {
    private ShiftedClockMain() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Method make = Main.class.getDeclaredMethod("context");
        make.setAccessible(true);
        Context real = (Context) make.invoke(null);
        Environment now = real.environment();
        Clock clock = Clock.offset(now.clock(), Duration.between(real.now(), Instant.parse(args[0])));
        Environment then = new Environment(now.variables(), now.home(), now.directory(), clock);
        Context context = new Context(then, real.workspace(), real.in(), real.out(), real.err(), real.keyboard());
        System.exit(Aoc.execute(context, Arrays.copyOfRange(args, 1, args.length)));
    }
}
