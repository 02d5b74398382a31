package aoc.why;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.run.stage.AnswerText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.tools.ToolProvider;

/** A mistake that is fit to be scored: it passes the examples and fails the input, which its mended day gets right. */
record CheckedMistake(Mistake mistake, List<KnownCase> examples, KnownCase input) {
    private static final int SECONDS_FOR_A_CASE = 60;
    private static final long STACK_BYTES = 256L << 20;

    /** Says which of the conditions a pair breaks. */
    static final class UnfitException extends Exception {
        private static final long serialVersionUID = 1;

        UnfitException(String reason) {
            super(reason);
        }
    }

    /** Takes the first real input that the mistaken day fails. Both days are compiled into {@code scratch}. */
    static CheckedMistake of(Mistake mistake, Path cases, Path scratch)
            throws IOException, InterruptedException, UnfitException {
        Path others = cases.resolve("other-years");
        List<KnownCase> examples = known(mistake, cases.resolve("examples"), others.resolve("examples"));
        if (examples.isEmpty()) {
            examples = known(mistake, Path.of("samples"));
        }
        if (examples.isEmpty()) {
            throw new UnfitException("no example has an answer to this part");
        }
        Path mistaken = compile(mistake, mistake.mistaken(), scratch.resolve("mistaken"));
        Path mended = compile(mistake, mistake.mended(), scratch.resolve("mended"));
        for (KnownCase example : examples) {
            requireRight(mistake, mended, example);
            requireRight(mistake, mistaken, example);
        }
        List<KnownCase> inputs = known(
                mistake,
                cases.resolve("bench"),
                cases.resolve("real"),
                others.resolve("bench"),
                others.resolve("real"));
        for (KnownCase input : inputs) {
            if (!AnswerText.same(answer(mistake, mistaken, input), input.answer())) {
                requireRight(mistake, mended, input);
                return new CheckedMistake(mistake, examples, input);
            }
        }
        throw new UnfitException("the mistaken day fails none of " + inputs.size() + " real inputs");
    }

    private static List<KnownCase> known(Mistake mistake, Path... roots) throws IOException {
        return KnownCase.under(mistake.puzzle(), mistake.part(), roots);
    }

    private static Path compile(Mistake mistake, String source, Path folder) throws IOException, UnfitException {
        Files.createDirectories(folder);
        Path file = Files.writeString(
                folder.resolve("Day%02d.java".formatted(mistake.puzzle().day())), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {"-proc:none", "-d", folder.toString(), file.toString()};
        if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments) != 0) {
            throw new UnfitException("the " + folder.getFileName() + " day does not compile\n" + errors);
        }
        return folder;
    }

    private static void requireRight(Mistake mistake, Path classes, KnownCase known)
            throws InterruptedException, UnfitException {
        String answer = answer(mistake, classes, known);
        if (!AnswerText.same(answer, known.answer())) {
            throw new UnfitException("the %s day gives %s, not %s, for %s"
                    .formatted(classes.getFileName(), answer, known.answer(), known.file()));
        }
    }

    /** The day's answer, or what it threw. */
    private static String answer(Mistake mistake, Path classes, KnownCase known) throws InterruptedException {
        FutureTask<String> task = new FutureTask<>(() -> {
            try (URLClassLoader loader = new DayLoader(classes.toUri().toURL())) {
                Object day = loader.loadClass(mistake.puzzle().className())
                        .getConstructor()
                        .newInstance();
                return solve((Solution<?>) day, mistake, Input.of(Files.readString(known.file()), known.params()));
            }
        });
        Thread thread = new Thread(null, task, mistake.name(), STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(SECONDS_FOR_A_CASE, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            return e.getCause().toString();
        } catch (TimeoutException e) {
            // The thread cannot be stopped, and would slow every search after it.
            throw new IllegalStateException(
                    "%s: the %s day does not end on %s".formatted(mistake.name(), classes.getFileName(), known.file()),
                    e);
        }
    }

    private static <T> String solve(Solution<T> day, Mistake mistake, Input input) throws Exception {
        T parsed = day.parse(input);
        return AnswerText.of(mistake.part().number() == 1 ? day.part1(parsed) : day.part2(parsed));
    }

    /** Looks in its own folder first, since the bundled day has the same name. */
    private static final class DayLoader extends URLClassLoader {
        DayLoader(URL classes) {
            super(new URL[] {classes}, Solution.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (findResource(name.replace('.', '/') + ".class") == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }
}
