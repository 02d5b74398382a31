package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day07Test extends DayContract {
    Day07Test() {
        super(Day07.class);
    }

    private static final List<String> NAMES = List.of("a", "ab", "b", "ls", "dir");

    /** A random walk through a tree in which each listing follows from the path, so that repeats agree. */
    @Override
    protected String generate(Random random) {
        long treeSeed = random.nextLong();
        List<String> path = new ArrayList<>();
        StringBuilder log = new StringBuilder("$ cd /\n");
        for (int steps = random.nextInt(1, 40); steps > 0; steps--) {
            Random here = new Random(treeSeed * path.hashCode());
            List<String> children =
                    NAMES.stream().filter(name -> here.nextBoolean()).toList();
            int choice = random.nextInt(10);
            if (choice == 0) {
                path.clear();
                log.append("$ cd /\n");
            } else if (choice < 3 && !path.isEmpty()) {
                path.remove(path.size() - 1);
                log.append("$ cd ..\n");
            } else if (choice < 6 && !children.isEmpty()) {
                path.add(children.get(random.nextInt(children.size())));
                log.append("$ cd " + path.get(path.size() - 1) + "\n");
            } else {
                log.append("$ ls\n");
                children.forEach(name -> log.append("dir " + name + "\n"));
                for (String name : NAMES.subList(0, here.nextInt(4))) {
                    log.append(here.nextInt(here.nextInt(3) == 0 ? 1200 : 3) * 25_000 + " " + name + ".txt\n");
                }
            }
        }
        return log.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return sizesByPath(input).values().stream()
                .filter(size -> size <= 100_000)
                .reduce(0L, Long::sum);
    }

    @Override
    protected Object referencePart2(Input input) {
        Map<String, Long> sizes = sizesByPath(input);
        long unused = 70_000_000 - sizes.get("/");
        return sizes.values().stream()
                .filter(size -> unused + size >= 30_000_000)
                .min(Long::compare)
                .orElseThrow();
    }

    private static Map<String, Long> sizesByPath(Input input) {
        Set<String> directories = new HashSet<>(Set.of("/"));
        Map<String, Long> files = new HashMap<>();
        String path = "/";
        for (String line : input.lines()) {
            String[] words = line.split(" ");
            if (line.startsWith("$ cd")) {
                path = switch (words[2]) {
                    case "/" -> "/";
                    case ".." -> path.replaceFirst("[^/]+/$", "");
                    default -> path + words[2] + "/";
                };
                directories.add(path);
            } else if (words[0].equals("dir")) {
                directories.add(path + words[1] + "/");
            } else if (!line.equals("$ ls")) {
                files.put(path + words[1], Long.parseLong(words[0]));
            }
        }
        Map<String, Long> sizes = new HashMap<>();
        for (String directory : directories) {
            sizes.put(
                    directory,
                    files.keySet().stream()
                            .filter(file -> file.startsWith(directory))
                            .mapToLong(files::get)
                            .sum());
        }
        return sizes;
    }

    @Test
    void onlyCommandsAndTheOutputOfLsAreAllowed() {
        assertRejected("$ cd /\n$ rm a", 2, 3, "expected 'cd' or 'ls', found 'r'");
        assertRejected("$ cd /\n12 a", 2, 1, "expected '$ ', found '1'");
        assertRejected("$ cd /\n$ cd", 2, 5, "expected ' ', found the end of the input");
        assertRejected("$ ls\n12", 2, 3, "expected ' ', found the end of the input");
        assertRejected("$ ls\n-1 a", 2, 1, "expected a size, 'dir' and a name, or a command, found '-'");
    }

    @Test
    void aFileCannotChangeItsSize() {
        assertRejected("$ ls\n5 a\n$ ls\n6 a", 4, 1, "this file was listed before with size 5");
    }

    @Test
    void leavingTheRootStaysInIt() {
        assertThat(answer(Part.ONE, "$ ls\n5 a\n$ cd ..\n$ ls\n5 a")).isEqualTo("5");
    }

    @Test
    void aTreeMayBeVeryDeep() {
        assertThat(answer(Part.ONE, "$ ls\ndir a\n$ cd a\n".repeat(200_000) + "$ ls\n100000 f"))
                .isEqualTo("20000100000");
    }

    @Test
    void theLimitsAreNamed() {
        assertRefused(
                Part.ONE,
                "$ ls\n1 a\n" + Long.MAX_VALUE + " b",
                "no answer: the sizes add up to more than fits in 64 bits");
        assertRefused(
                Part.ONE,
                "$ cd a\n".repeat(4_000_001),
                "too large: there may be at most 4000000 files and directories");
    }
}
