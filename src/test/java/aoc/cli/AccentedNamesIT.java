package aoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AccentedNamesIT {
    @Test
    @EnabledOnOs(OS.LINUX)
    void aSampleThatTheLocaleCannotNameIsChecked(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.variables.put("LC_ALL", "C");
        shell.files.write("samples/2022/day01/e.txt", "1\n\n2\n\n3\n");
        shell.files.write("samples/2022/day01/e.json", "{\"part1\": 3}");
        String rename = "d=samples/2022/day01; for x in txt json; do mv $d/e.$x $d/$(printf '\\303\\251').$x; done";
        assertThat(shell.run("sh", "-c", rename).exit()).isZero();
        assertThat(shell.aoc("run", "1", "--sample", "--accept").exit()).isZero();
        Result result = shell.aoc("test", "1");
        assertThat(result.out()).contains("2 passed, 0 failed");
        assertThat(result.err()).isEmpty();
    }
}
