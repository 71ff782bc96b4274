package org.spindrift.coupling.time;

import java.time.LocalDate;
import java.util.Locale;

/** The calendars of the CF conventions. Each counts days from its own 1970-01-01. */
public enum ModelCalendar {
    /** Julian up to 1582-10-04, and Gregorian from the next day, 1582-10-15. */
    STANDARD("standard"),
    PROLEPTIC_GREGORIAN("proleptic_gregorian"),
    /** Every year has 365 days. */
    NOLEAP("noleap"),
    /** Every month has 30 days. */
    DAY_360("360_day"),
    /** Every fourth year is a leap year. */
    JULIAN("julian");

    private static final int[] DAYS_BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    private static final long FIRST_GREGORIAN_DAY = LocalDate.of(1582, 10, 15).toEpochDay();
    /** The Julian 1970-01-01 is the Gregorian 1970-01-14. */
    private static final int JULIAN_LAG_IN_1970 = 13;

    private final String cfName;

    ModelCalendar(String cfName) {
        this.cfName = cfName;
    }

    /**
     * Returns the calendar of a CF name or one of its usual spellings, in either case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static ModelCalendar named(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_')) {
            case "standard", "gregorian" -> STANDARD;
            case "proleptic_gregorian" -> PROLEPTIC_GREGORIAN;
            case "noleap", "no_leap", "365_day" -> NOLEAP;
            case "360_day" -> DAY_360;
            case "julian" -> JULIAN;
            default ->
                throw new IllegalArgumentException("there is no calendar \"" + name
                        + "\"; give standard, proleptic_gregorian, noleap, 360_day or julian.");
        };
    }

    public String cfName() {
        return cfName;
    }

    @Override
    public String toString() {
        return cfName;
    }

    /**
     * Returns the number of a day.
     *
     * @throws IllegalArgumentException if this calendar has no such day
     */
    public long dayNumber(ModelDate date) {
        if (date.month() >= 1 && date.month() <= 12 && date.day() >= 1 && date.day() <= 31) {
            long number = firstOfMonth(date) + date.day() - 1;
            if (date(number).equals(date)) {
                return number;
            }
        }
        throw new IllegalArgumentException(String.format(
                Locale.ROOT,
                "the %s calendar has no day %04d-%02d-%02d; give another day or calendar.",
                cfName,
                date.year(),
                date.month(),
                date.day()));
    }

    /** Returns the day of a number. */
    public ModelDate date(long dayNumber) {
        return switch (this) {
            case STANDARD ->
                dayNumber >= FIRST_GREGORIAN_DAY
                        ? PROLEPTIC_GREGORIAN.date(dayNumber)
                        : JULIAN.date(dayNumber - JULIAN_LAG_IN_1970);
            case PROLEPTIC_GREGORIAN -> {
                LocalDate date = LocalDate.ofEpochDay(dayNumber);
                yield new ModelDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
            }
            case NOLEAP, DAY_360, JULIAN -> search(dayNumber);
        };
    }

    private ModelDate search(long dayNumber) {
        double yearLength = this == JULIAN ? 365.25 : this == NOLEAP ? 365 : 360;
        int year = 1971 + (int) Math.floor((double) dayNumber / yearLength);
        while (firstOfMonth(new ModelDate(year, 1, 1)) > dayNumber) {
            year--;
        }
        int month = 12;
        while (firstOfMonth(new ModelDate(year, month, 1)) > dayNumber) {
            month--;
        }
        return new ModelDate(year, month, (int) (dayNumber - firstOfMonth(new ModelDate(year, month, 1))) + 1);
    }

    /** Returns the number that the first of the month has under the rule in force on this date. */
    private long firstOfMonth(ModelDate date) {
        long years = date.year() - 1970L;
        return switch (this) {
            case STANDARD -> {
                long gregorian = PROLEPTIC_GREGORIAN.firstOfMonth(date);
                yield gregorian + date.day() - 1 >= FIRST_GREGORIAN_DAY
                        ? gregorian
                        : JULIAN.firstOfMonth(date) + JULIAN_LAG_IN_1970;
            }
            case PROLEPTIC_GREGORIAN ->
                LocalDate.of(date.year(), date.month(), 1).toEpochDay();
            case NOLEAP -> 365 * years + DAYS_BEFORE_MONTH[date.month() - 1];
            case DAY_360 -> 360 * years + 30L * (date.month() - 1);
            case JULIAN -> {
                long leapDays = Math.floorDiv(years + (date.month() > 2 ? 2 : 1), 4);
                yield 365 * years + leapDays + DAYS_BEFORE_MONTH[date.month() - 1];
            }
        };
    }
}
