import aoc.junit.DayTests;
import aoc.run.Registry;
import aoc.store.*;
import java.util.List;
import org.junit.jupiter.api.*;

public class UsesDayTests {
    public static void main(String[] args) {
        DayTests.all().forEach(node -> run("", node));
        DayTests.of(
                        Registry.of(UsesDayTests.class.getClassLoader()),
                        List.of(new Puzzle(2021, 1)),
                        day -> List.of(Case.of(day, "half right", "1\n\n2\n\n3\n", Answers.of(3, 7))))
                .forEach(node -> run("", node));
    }

    private static void run(String path, DynamicNode node) {
        String name = path + node.getDisplayName().replace('\\', '/');
        if (node instanceof DynamicContainer container) {
            container.getChildren().forEach(child -> run(name + " > ", child));
            return;
        }
        try {
            ((DynamicTest) node).getExecutable().execute();
            System.out.println(name + ": passed");
        } catch (Throwable e) {
            System.out.println(name + ": " + e.getClass().getSimpleName());
        }
    }
}
