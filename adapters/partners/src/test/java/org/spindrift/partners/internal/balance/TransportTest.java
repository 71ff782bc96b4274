package org.spindrift.partners.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportTest {
    private static final double RADIUS = 6_371_000;
    private final Globe globe = new Globe(72, 36);
    private final double[] calm = new double[globe.size()];

    private double[] field(IntToDoubleFunction value) {
        return IntStream.range(0, globe.size()).mapToDouble(value).toArray();
    }

    private double integral(IntToDoubleFunction value) {
        return Arrays.stream(field(cell -> globe.area(cell) * value.applyAsDouble(cell)))
                .sum();
    }

    @Test
    void wildWindsAndLongStepsKeepTheTotalAndTheSign() {
        Random random = new Random(1);
        double[] values = field(cell -> random.nextInt(5) == 0 ? 40 : 1e-3);
        double before = integral(cell -> values[cell]);
        Transport transport = new Transport(globe, 1e5);

        for (int step = 0; step < 20; step++) {
            transport.step(
                    values,
                    field(cell -> 30 * random.nextGaussian()),
                    field(cell -> 30 * random.nextGaussian()),
                    86_400);
        }

        assertThat(integral(cell -> values[cell])).isCloseTo(before, withinPercentage(1e-13));
        assertThat(Arrays.stream(values).min().orElseThrow()).isPositive();
    }

    @Test
    void aSphericalHarmonicDecaysAtItsAnalyticRate() {
        double[] pattern =
                field(cell -> globe.place(cell).x() * globe.place(cell).z());
        double[] values = pattern.clone();
        Transport transport = new Transport(globe, 2e6);

        for (int step = 0; step < 200; step++) {
            transport.step(values, calm, calm, 10_000);
        }

        double left = integral(cell -> values[cell] * pattern[cell]) / integral(cell -> pattern[cell] * pattern[cell]);
        assertThat(left).isCloseTo(Math.exp(-2 * 3 * 2e6 * 2e6 / (RADIUS * RADIUS)), withinPercentage(0.5));
    }

    @Test
    void solidRotationAboutATiltedAxisTurnsAPatternThroughTheRightAngle() {
        double rate = 20 / RADIUS;
        double[] eastward = field(cell -> -20
                * globe.place(cell).z()
                * Math.cos(Math.toRadians(globe.place(cell).longitude())));
        double[] northward =
                field(cell -> 20 * Math.sin(Math.toRadians(globe.place(cell).longitude())));
        double[] values = field(cell -> 2 + globe.place(cell).y());
        Transport transport = new Transport(globe, 0);

        for (int step = 0; step < 200; step++) {
            transport.step(values, eastward, northward, 0.5 / rate / 200);
        }

        double towardsY = integral(cell -> values[cell] * globe.place(cell).y());
        double towardsZ = integral(cell -> values[cell] * globe.place(cell).z());
        assertThat(Math.atan2(towardsZ, towardsY)).isCloseTo(0.5, within(0.01));
    }
}
