package aoc.run;

import aoc.store.Puzzle;

/** The days that are already compiled, found by name. */
record LoadedDays(ClassLoader loader) implements Registry {
    @Override
    public boolean has(Puzzle puzzle) {
        try {
            load(puzzle);
            return true;
        } catch (BrokenDayException e) {
            return e.getCause() instanceof LinkageError;
        }
    }

    @Override
    public Class<?> load(Puzzle puzzle) {
        try {
            return Class.forName(puzzle.className(), false, loader);
        } catch (ClassNotFoundException e) {
            throw new BrokenDayException("there is no class " + puzzle.className(), e);
        } catch (LinkageError e) {
            throw new BrokenDayException(puzzle.className() + " cannot be loaded: " + e, e);
        }
    }
}
