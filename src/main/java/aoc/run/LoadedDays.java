package aoc.run;

import aoc.store.Puzzle;

/** The days that are already compiled, found by name. */
record LoadedDays(ClassLoader loader) implements Registry {
    @Override
    public boolean has(Puzzle puzzle) {
        return has(puzzle.className());
    }

    boolean has(String className) {
        try {
            load(className);
            return true;
        } catch (BrokenDayException e) {
            return e.getCause() instanceof LinkageError;
        }
    }

    @Override
    public Class<?> load(Puzzle puzzle) {
        return load(puzzle.className());
    }

    Class<?> load(String className) {
        try {
            return Class.forName(className, false, loader);
        } catch (ClassNotFoundException e) {
            throw new BrokenDayException("there is no class " + className, e);
        } catch (LinkageError e) {
            throw new BrokenDayException(className + " cannot be loaded: " + e, e);
        }
    }
}
