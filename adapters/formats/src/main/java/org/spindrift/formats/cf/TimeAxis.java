package org.spindrift.formats.cf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelDate;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Variable;

/**
 * A decoded time coordinate (CF conventions, sections 4.4 and 7.4).
 *
 * @param times in the file's own calendar
 * @param climatology whether the file says that its records stand for every year
 */
record TimeAxis(List<ModelTime> times, boolean climatology) {
    private static final Pattern UNITS = Pattern.compile("(?i)\\s*([a-z]+)\\s+since\\s+(.+)");
    private static final double FARTHEST_SECONDS = 1e14;
    private static final double SECONDS_PER_MONTH = 30 * 86_400;

    static TimeAxis read(Variable coordinate) {
        Matcher units = UNITS.matcher(coordinate.text("units"));
        if (!units.matches()) {
            throw coordinate.error("has the units \"" + coordinate.text("units")
                    + "\"; give units such as \"hours since 1990-01-01\".");
        }
        try {
            ModelCalendar calendar =
                    ModelCalendar.named(coordinate.attributes().text("calendar").orElse("standard"));
            ModelTime origin = ModelTime.parse(calendar, units.group(2));
            List<ModelTime> times = new ArrayList<>();
            for (double value : coordinate.read()) {
                times.add(decode(value, units.group(1), origin, coordinate.type() == DataType.FLOAT));
            }
            // Before CF had the attribute, COARDS marked a climatology by the year 0, and Ferret by "modulo".
            boolean climatology = coordinate.attributes().find("climatology").isPresent()
                    || coordinate.attributes().find("modulo").isPresent()
                    || times.stream().allMatch(time -> time.date().year() == 0);
            return new TimeAxis(times, climatology);
        } catch (IllegalArgumentException unreadable) {
            throw coordinate.error("cannot be read as time: " + unreadable.getMessage());
        }
    }

    private static ModelTime decode(double value, String unit, ModelTime origin, boolean singlePrecision) {
        boolean inMonths = unit.toLowerCase(Locale.ROOT).matches("months?");
        double seconds = value * (inMonths ? SECONDS_PER_MONTH : secondsPer(unit));
        if (!(Math.abs(seconds) < FARTHEST_SECONDS)) {
            throw new IllegalArgumentException("it holds " + value + "; give every record a time.");
        }
        if (inMonths) {
            return plusMonths(origin, value);
        }
        // Fractions of a day are not exact in binary; rounding puts them back on the clock.
        return origin.plus(
                singlePrecision
                        ? Duration.ofSeconds(Math.round(seconds))
                        : Duration.ofMillis(Math.round(seconds * 1e3)));
    }

    private static double secondsPer(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> 3600;
            case "d", "day", "days" -> 86_400;
            default ->
                throw new IllegalArgumentException(
                        "it counts in " + unit + "; count in seconds, minutes, hours, days or months.");
        };
    }

    /** Files that count in months mean those of the calendar, not the fixed twelfth of a year of UDUNITS. */
    private static ModelTime plusMonths(ModelTime origin, double months) {
        int whole = (int) Math.floor(months);
        ModelTime start = firstOfMonth(origin, whole);
        double length = firstOfMonth(origin, whole + 1).secondsSince(start);
        return start.plus(origin.since(firstOfMonth(origin, 0)))
                .plus(Duration.ofSeconds(Math.round((months - whole) * length)));
    }

    private static ModelTime firstOfMonth(ModelTime origin, int monthsLater) {
        ModelDate date = origin.date();
        int month = date.month() - 1 + monthsLater;
        return ModelTime.of(origin.calendar(), date.year() + Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1);
    }
}
