package org.spindrift.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.spindrift.coupling.time.ModelTime;

/**
 * Shows how far a run has come and how long it will take. On a terminal it redraws one line. In a log it writes a line
 * for each tenth of the run, but at least every ten minutes and at most every ten seconds.
 */
final class ProgressBar {
    private static final int WIDTH = 24;
    private static final double REDRAW_SECONDS = 0.2;
    private static final double QUIET_SECONDS = 10;
    private static final double LONGEST_SILENCE_SECONDS = 600;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter output;
    private final boolean terminal;
    private final LongSupplier nanos;

    private boolean begun;
    private boolean drawn;
    private double firstFraction;
    private double firstSeconds;
    private double shownFraction;
    private double shownSeconds;

    ProgressBar(PrintWriter output, boolean terminal, LongSupplier nanos) {
        this.output = output;
        this.terminal = terminal;
        this.nanos = nanos;
    }

    /** Returns a bar on standard error. The launcher tells whether that is a terminal; Java cannot. */
    static ProgressBar on(PrintWriter error) {
        return new ProgressBar(error, Boolean.getBoolean("spindrift.terminal"), System::nanoTime);
    }

    void show(ModelTime time, double fraction) {
        double seconds = nanos.getAsLong() / 1e9;
        if (!begun || fraction < firstFraction) {
            begun = true;
            firstFraction = fraction;
            firstSeconds = seconds;
            shownFraction = fraction;
            shownSeconds = seconds;
        }
        if (fraction > firstFraction && isDue(fraction, seconds - shownSeconds)) {
            double left = (seconds - firstSeconds) * (1 - fraction) / (fraction - firstFraction);
            draw(time, fraction, left);
            shownFraction = fraction;
            shownSeconds = seconds;
        }
    }

    /** Writes a line of its own, in place of the bar. */
    void say(String line) {
        clear();
        output.println(line);
        output.flush();
    }

    void clear() {
        if (drawn) {
            output.print(CLEAR_LINE);
            output.flush();
            drawn = false;
        }
    }

    /** Writes a wall time roughly: {@code 42 s}, {@code 3 min 20 s}, {@code 5 h 10 min}. */
    static String roughly(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    private boolean isDue(double fraction, double silence) {
        if (terminal) {
            return silence >= REDRAW_SECONDS;
        }
        boolean nextTenth = Math.floor(10 * fraction) > Math.floor(10 * shownFraction);
        return silence >= (nextTenth ? QUIET_SECONDS : LONGEST_SILENCE_SECONDS);
    }

    private void draw(ModelTime time, double fraction, double left) {
        String minute = time.toString().replaceFirst("(T\\d+:\\d+):.*", "$1");
        String status = String.format(Locale.ROOT, "%3d%%  %s  %s left", (int) (100 * fraction), minute, roughly(left));
        if (terminal) {
            int filled = (int) (WIDTH * fraction);
            output.print(CLEAR_LINE + "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + status);
            drawn = true;
        } else {
            output.println(status);
        }
        output.flush();
    }
}
