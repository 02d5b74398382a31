package aoc.y2022;

import aoc.api.InputException;

/** Counts operations, so that an input that would take far too long is refused. */
final class WorkLimit {
    private final long most;
    private final String task;
    private long spent;

    /** The task begins the message, as in "following the items takes over 500 operations". */
    WorkLimit(long most, String task) {
        this.most = most;
        this.task = task;
    }

    void spend(long operations) {
        spent += operations;
        if (spent > most) {
            throw InputException.tooLarge(task + " takes over " + most + " operations");
        }
    }
}
