package aoc.y2099;

import aoc.api.Input;
import aoc.api.Solution;
import java.util.concurrent.Executors;
import java.util.concurrent.SynchronousQueue;

/** A day for the tests of the commands: its input tells part 1 how to behave, and it has no part 2. */
public final class Day01 implements Solution<String> {
    @Override
    public String parse(Input input) {
        return input.text();
    }

    @Override
    public Object part1(String order) throws InterruptedException {
        switch (order) {
            case "throw" -> throw new IllegalStateException("out of cheese");
            case "hang" -> Thread.sleep(Long.MAX_VALUE);
            case "exit" -> System.exit(0);
            case "linger" -> Executors.newCachedThreadPool().submit(() -> new SynchronousQueue<>().take());
            case "print" -> System.out.println("debugging");
            default -> {}
        }
        return order;
    }
}
