package aoc.run.cases;

import aoc.store.Case;
import java.util.List;

/**
 * The cases to run a day on, which may be none.
 *
 * @param notes about files that look like cases, but are misnamed or misplaced
 */
public record FoundCases(List<Case> cases, List<String> notes) {}
