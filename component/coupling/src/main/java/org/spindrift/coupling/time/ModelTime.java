package org.spindrift.coupling.time;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An instant of model time, exact to the nanosecond. Every day has 86,400 seconds. Times of different calendars cannot
 * be compared or subtracted: that throws {@link IllegalArgumentException}.
 *
 * @param sinceEpoch the time since 1970-01-01T00:00 of the same calendar
 */
public record ModelTime(ModelCalendar calendar, Duration sinceEpoch) implements Comparable<ModelTime> {
    private static final long DAY = 86_400;
    private static final long LIMIT = DAY * 360 * 9_999_999;
    private static final Pattern TEXT = Pattern.compile("(-?\\d{1,7})-(\\d{1,2})-(\\d{1,2})"
            + "(?:[Tt ] *(\\d{1,2})(?::(\\d{1,2})(?::(\\d{1,2})(?:\\.(\\d{0,9})0*)?)?)?)?"
            + " *(?:[Zz]|UTC|GMT|([+-])(\\d{1,2})(?::?(\\d{2}))?)?");

    public ModelTime {
        if (sinceEpoch.toSeconds() > LIMIT || sinceEpoch.toSeconds() < -LIMIT) {
            throw new IllegalArgumentException(
                    sinceEpoch.toSeconds() + " s from 1970 is some ten million years or more; give a nearer time.");
        }
    }

    /** Returns midnight at the start of a day. */
    public static ModelTime of(ModelCalendar calendar, int year, int month, int day) {
        return new ModelTime(calendar, Duration.ofDays(calendar.dayNumber(new ModelDate(year, month, day))));
    }

    /**
     * Reads {@code 1990-01-02}, {@code 1990-01-02T06:00} or {@code 1990-1-2 6:00:00.5}, with or without a time zone.
     *
     * @throws IllegalArgumentException if the text is not a time of this calendar
     */
    public static ModelTime parse(ModelCalendar calendar, String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches() || number(parts, 4) > 23 || number(parts, 5) > 59 || number(parts, 6) > 59) {
            throw new IllegalArgumentException("\"" + text + "\" is not a time; write it as 1990-01-02T06:00.");
        }
        String fraction = parts.group(7) == null ? "" : parts.group(7);
        Duration zone = Duration.ofHours(number(parts, 9)).plusMinutes(number(parts, 10));
        Duration ofDay = Duration.ofHours(number(parts, 4))
                .plusMinutes(number(parts, 5))
                .plusSeconds(number(parts, 6))
                .plusNanos(Long.parseLong(fraction + "0".repeat(9 - fraction.length())))
                .plus("-".equals(parts.group(8)) ? zone : zone.negated());
        return of(calendar, number(parts, 1), number(parts, 2), number(parts, 3))
                .plus(ofDay);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    public ModelDate date() {
        return calendar.date(Math.floorDiv(sinceEpoch.toSeconds(), DAY));
    }

    public ModelTime plus(Duration duration) {
        return new ModelTime(calendar, sinceEpoch.plus(duration));
    }

    public ModelTime minus(Duration duration) {
        return new ModelTime(calendar, sinceEpoch.minus(duration));
    }

    /** Returns the time from an earlier instant to this one. */
    public Duration since(ModelTime earlier) {
        if (calendar != earlier.calendar) {
            throw new IllegalArgumentException(this + " is in the " + calendar + " calendar and " + earlier + " in the "
                    + earlier.calendar + " calendar; use one calendar throughout.");
        }
        return sinceEpoch.minus(earlier.sinceEpoch);
    }

    /** Returns {@link #since} in seconds. Take differences of times; never sum these. */
    public double secondsSince(ModelTime earlier) {
        Duration elapsed = since(earlier);
        return (double) elapsed.toSeconds() + elapsed.toNanosPart() / 1e9;
    }

    public boolean isBefore(ModelTime other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(ModelTime other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(ModelTime other) {
        return since(other).compareTo(Duration.ZERO);
    }

    /** Returns {@code 1990-01-02T06:00}, with seconds and their fraction where there are any; parse reads it back. */
    @Override
    public String toString() {
        ModelDate date = date();
        long second = Math.floorMod(sinceEpoch.toSeconds(), DAY);
        int nanos = sinceEpoch.toNanosPart();
        String text = String.format(
                Locale.ROOT,
                "%s%04d-%02d-%02dT%02d:%02d",
                date.year() < 0 ? "-" : "",
                Math.abs(date.year()),
                date.month(),
                date.day(),
                second / 3600,
                second / 60 % 60);
        if (nanos != 0) {
            return text
                    + String.format(Locale.ROOT, ":%02d.%09d", second % 60, nanos)
                            .replaceAll("0+$", "");
        }
        return second % 60 == 0 ? text : text + String.format(Locale.ROOT, ":%02d", second % 60);
    }
}
