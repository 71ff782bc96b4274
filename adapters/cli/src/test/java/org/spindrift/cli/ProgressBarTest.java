package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;

class ProgressBarTest {
    private static final ModelTime START = ModelTime.of(ModelCalendar.named("standard"), 2000, 1, 1);

    private final StringWriter shown = new StringWriter();
    private final AtomicLong nanos = new AtomicLong();

    @Test
    void aLogGetsOnePlainLineForEachTenthWithTheTimeLeft() {
        run(false, 0, 1000);
        assertThat(shown.toString().lines())
                .hasSize(10)
                .startsWith(" 10%  2000-01-05T04:00  15 min 0 s left")
                .endsWith("100%  2000-02-11T16:00  0 s left");
    }

    @Test
    void aResumedRunJudgesItsPaceByThisLegAlone() {
        run(false, 800, 900);
        assertThat(shown.toString().lines()).containsExactly(" 90%  2000-02-07T12:00  1 min 40 s left");
    }

    @Test
    void aSlowStartDoesNotSpoilTheEstimate() {
        ProgressBar bar = new ProgressBar(new PrintWriter(shown), false, nanos::get);
        for (int hour = 0; hour <= 200; hour++) {
            bar.show(START.plus(Duration.ofHours(hour)), hour / 1000.0);
            nanos.addAndGet(hour < 3 ? 10_000_000_000L : 1_000_000_000L);
        }
        assertThat(shown.toString().lines()).endsWith(" 20%  2000-01-09T08:00  13 min 20 s left");
    }

    @Test
    void aTerminalGetsOneLineThatGivesWayToNotices() {
        run(true, 499, 500).say("a notice");
        assertThat(shown.toString())
                .isEqualToNormalizingNewlines(
                        "\r\033[K[############............]  50%  2000-01-21T20:00  8 min 20 s left\r\033[Ka notice\n");
    }

    /** Goes through hours of a run of 1000, each in one second. */
    private ProgressBar run(boolean terminal, int firstHour, int lastHour) {
        ProgressBar bar = new ProgressBar(new PrintWriter(shown), terminal, nanos::get);
        for (int hour = firstHour; hour <= lastHour; hour++) {
            bar.show(START.plus(Duration.ofHours(hour)), hour / 1000.0);
            nanos.addAndGet(1_000_000_000);
        }
        return bar;
    }
}
