package org.spindrift.coupling.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.Instant;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTimeTest {
    @ParameterizedTest
    @CsvSource({
        "standard, 1582-10-04, 1582-10-15",
        "standard, 1500-02-28, 1500-02-29",
        "standard, 1900-02-28, 1900-03-01",
        "proleptic_gregorian, 1582-10-04, 1582-10-05",
        "proleptic_gregorian, 1500-02-28, 1500-03-01",
        "julian, 1900-02-28, 1900-02-29",
        "noleap, 2000-02-28, 2000-03-01",
        "360_day, 2001-02-29, 2001-02-30",
        "360_day, 2001-12-30, 2002-01-01",
        "365_day, 0000-12-31, 0001-01-01"
    })
    void eachCalendarHasItsOwnNextDay(String calendar, String day, String next) {
        ModelTime time = ModelTime.parse(ModelCalendar.named(calendar), day);
        assertThat(time.plus(Duration.ofDays(1))).hasToString(next + "T00:00");
    }

    @Test
    void theStandardCalendarAgreesWithTheJdkOverTwoThousandYears() {
        GregorianCalendar reference = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
        for (long day = -715_000; day < 50_000; day += 37) {
            reference.setTimeInMillis(Instant.EPOCH.plus(Duration.ofDays(day)).toEpochMilli());
            assertThat(ModelCalendar.STANDARD.date(day))
                    .isEqualTo(new ModelDate(
                            reference.get(GregorianCalendar.YEAR),
                            reference.get(GregorianCalendar.MONTH) + 1,
                            reference.get(GregorianCalendar.DAY_OF_MONTH)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyTimeReadsBackFromItsText(ModelCalendar calendar) {
        for (long day = -800_000; day < 800_000; day += 997) {
            ModelTime time = new ModelTime(calendar, Duration.ofDays(day).plusMillis(day * 10));
            assertThat(ModelTime.parse(calendar, time.toString())).isEqualTo(time);
        }
    }

    @Test
    void aMillionTenthsOfASecondDoNotDrift() {
        ModelTime time = ModelTime.of(ModelCalendar.NOLEAP, 1990, 1, 1);
        for (int step = 0; step < 1_000_000; step++) {
            time = time.plus(Duration.ofMillis(100));
        }
        assertThat(time).hasToString("1990-01-02T03:46:40");
    }

    @ParameterizedTest
    @CsvSource({
        "1990-1-2 6:0:0.0",
        "1990-01-02T06:00:00Z",
        "1990-01-02 06:00 UTC",
        "1990-01-02T07:30+01:30",
        "1990-01-02 00:00:00 -6:00"
    })
    void theUsualSpellingsMeanTheSameTime(String text) {
        assertThat(ModelTime.parse(ModelCalendar.STANDARD, text)).hasToString("1990-01-02T06:00");
    }

    @ParameterizedTest
    @CsvSource({"standard, 1582-10-10", "noleap, 2000-02-29", "360_day, 2000-01-31", "julian, 2000-13-01"})
    void aDayThatTheCalendarLacksIsRefused(String calendar, String day) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelTime.parse(ModelCalendar.named(calendar), day))
                .withMessageContaining(calendar + " calendar has no day " + day);
    }

    @Test
    void timesOfTwoCalendarsDoNotCompare() {
        ModelTime one = ModelTime.of(ModelCalendar.NOLEAP, 1990, 1, 1);
        ModelTime other = ModelTime.of(ModelCalendar.JULIAN, 1990, 1, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> one.isBefore(other))
                .withMessageContainingAll("noleap", "julian");
    }
}
