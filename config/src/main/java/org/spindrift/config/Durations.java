package org.spindrift.config;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exact lengths of time, as people write them: {@code 30d}, {@code 17 hours}, {@code 1h 30min}, {@code 0.5 s}. */
public final class Durations {
    private static final Pattern PART =
            Pattern.compile("\\G\\s*((?:\\d{1,18}(?:\\.\\d{0,18})?|\\.\\d{1,18})(?:e[-+]?\\d{1,2})?)\\s*([a-z]+)\\s*");
    private static final Duration LONGEST = Duration.ofDays(100_000_000);

    private Durations() {}

    /**
     * Reads a duration.
     *
     * @throws InputException if the text is none
     */
    public static Duration parse(String text) {
        try {
            return read(text);
        } catch (KeyException refusal) {
            throw new InputException("the duration " + refusal.getMessage(), refusal);
        }
    }

    /** Writes a duration as {@link #parse} reads it: {@code 1d 12h}. */
    public static String format(Duration duration) {
        List<String> parts = new ArrayList<>();
        if (duration.toDays() > 0) {
            parts.add(duration.toDays() + "d");
        }
        if (duration.toHoursPart() > 0) {
            parts.add(duration.toHoursPart() + "h");
        }
        if (duration.toMinutesPart() > 0) {
            parts.add(duration.toMinutesPart() + "min");
        }
        BigDecimal seconds =
                BigDecimal.valueOf(duration.toNanosPart(), 9).add(new BigDecimal(duration.toSecondsPart()));
        if (seconds.signum() > 0 || parts.isEmpty()) {
            parts.add(seconds.stripTrailingZeros().toPlainString() + "s");
        }
        return String.join(" ", parts);
    }

    static Duration read(String text) {
        // A lone capital M is a month as often as a minute.
        String lower = text.replaceAll("(?<!\\p{L})M(?!\\p{L})", "mo").toLowerCase(Locale.ROOT);
        Matcher part = PART.matcher(lower);
        BigDecimal seconds = BigDecimal.ZERO;
        int end = 0;
        while (part.find()) {
            seconds = seconds.add(new BigDecimal(part.group(1)).multiply(secondsIn(part.group(2), text)));
            end = part.end();
        }
        if (end == 0 || end < lower.length()) {
            throw refusal(text, "give a positive number and a unit, such as 30d, 6h, 20min or 90s");
        }
        if (seconds.compareTo(BigDecimal.valueOf(LONGEST.toSeconds())) > 0) {
            throw refusal(text, "give at most " + format(LONGEST));
        }
        if (seconds.stripTrailingZeros().scale() > 3) {
            throw refusal(text, "give a whole number of milliseconds");
        }
        return Duration.ofMillis(seconds.movePointRight(3).longValueExact());
    }

    private static BigDecimal secondsIn(String unit, String text) {
        return switch (unit) {
            case "ms", "millisecond", "milliseconds" -> new BigDecimal("0.001");
            case "s", "sec", "secs", "second", "seconds" -> BigDecimal.ONE;
            case "m", "min", "mins", "minute", "minutes" -> BigDecimal.valueOf(60);
            case "h", "hr", "hrs", "hour", "hours" -> BigDecimal.valueOf(3600);
            case "d", "day", "days" -> BigDecimal.valueOf(86_400);
            case "w", "week", "weeks" -> BigDecimal.valueOf(7 * 86_400);
            case "mo", "month", "months", "y", "yr", "year", "years" ->
                throw refusal(text, "months and years differ in length, so give days, such as 30d or 365d");
            default -> throw refusal(text, "give the unit as s, min, h or d");
        };
    }

    private static KeyException refusal(String text, String mend) {
        return new KeyException("", "is \"" + text + "\"; " + mend + ".");
    }
}
