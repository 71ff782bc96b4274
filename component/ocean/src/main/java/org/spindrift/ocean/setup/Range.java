package org.spindrift.ocean.setup;

/** Checks of a setting's range, with messages in one form. */
final class Range {
    private Range() {}

    static void finite(String name, double value) {
        require(true, name, value, "a finite number");
    }

    static void positive(String name, double value) {
        require(value > 0, name, value, "more than 0");
    }

    static void notNegative(String name, double value) {
        require(value >= 0, name, value, "0 or more");
    }

    static void between(String name, double value, int lowest, int highest) {
        require(value >= lowest && value <= highest, name, value, lowest + " to " + highest);
    }

    private static void require(boolean holds, String name, double value, String mend) {
        if (!holds || !Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + "; give " + mend + ".");
        }
    }
}
