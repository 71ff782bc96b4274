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

    /** How far the run was at a wall time. */
    private record Mark(double fraction, double seconds) {}

    private boolean drawn;
    private Mark first = new Mark(Double.POSITIVE_INFINITY, 0);
    private Mark shown = first;

    /** The pace is taken from the older of these two, which move up so that the slow warm-up drops out. */
    private Mark older = first;

    private Mark newer = first;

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
        Mark now = new Mark(fraction, nanos.getAsLong() / 1e9);
        if (fraction < newer.fraction()) {
            first = now;
            shown = now;
            older = now;
            newer = now;
        }
        if (fraction > newer.fraction() && now.seconds() - newer.seconds() > (newer.seconds() - first.seconds()) / 2) {
            older = newer;
            newer = now;
        }
        if (fraction > older.fraction() && isDue(fraction, now.seconds() - shown.seconds())) {
            draw(time, fraction, (now.seconds() - older.seconds()) * (1 - fraction) / (fraction - older.fraction()));
            shown = now;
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
        boolean nextTenth = Math.floor(10 * fraction) > Math.floor(10 * shown.fraction());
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
