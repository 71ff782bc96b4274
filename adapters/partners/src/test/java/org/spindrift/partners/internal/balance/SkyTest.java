package org.spindrift.partners.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;

class SkyTest {
    private final Globe globe = new Globe(4, 90);
    private final Sky sky = new Sky(globe, 1361, 0);

    @ParameterizedTest
    @EnumSource
    void aYearOfAnyCalendarBringsAQuarterOfTheSolarConstant(ModelCalendar calendar) {
        ModelTime start = ModelTime.of(calendar, 2001, 1, 1);
        Duration step = ModelTime.of(calendar, 2002, 1, 1).since(start).dividedBy(24);
        double mean = 0;
        for (int sample = 0; sample < 24; sample++) {
            double[] insolation = sky.insolation(start.plus(step.multipliedBy(sample)));
            for (int cell = 0; cell < globe.size(); cell++) {
                mean += insolation[globe.row(cell)] * globe.grid().area(cell) / (4 * Math.PI * 24);
            }
        }

        assertThat(mean).isCloseTo(1361 / 4.0, withinPercentage(0.1));
    }

    @Test
    void atTheJuneSolsticeOnePoleIsDarkAndTheOtherSeesTheSunAtTheHeightOfTheTilt() {
        double[] insolation = sky.insolation(ModelTime.of(ModelCalendar.STANDARD, 2001, 6, 21));

        double distance = 1.0163;
        assertThat(insolation[0]).isZero();
        assertThat(insolation[89])
                .isCloseTo(1361 * Math.sin(Math.toRadians(23.44)) / (distance * distance), withinPercentage(0.2));
    }
}
