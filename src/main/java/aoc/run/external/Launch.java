package aoc.run.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to start a program once.
 *
 * @param arguments the program, then its arguments
 * @param folder where it starts
 * @param environment variables to add to the usual ones
 */
public record Launch(List<String> arguments, Path folder, Map<String, String> environment) {}
