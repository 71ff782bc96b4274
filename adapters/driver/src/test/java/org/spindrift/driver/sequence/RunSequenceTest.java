package org.spindrift.driver.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.ports.CellComponent;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.driver.remote.RemoteComponent;

class RunSequenceTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final double RATE = 0.1;

    @TempDir
    private Path folder;

    /** The air warms by 1 K an hour from 280 K, and the sea by 2 K from 290 K; the lists are what each feels hourly. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1h                                  | 290 291 293 295 | 280.5 281.5 282.5 283.5
            {order: [ocean, atmosphere]}        | 291 293 295 297 | 280 280.5 281.5 282.5
            {scheme: concurrent}                | 290 291 293 295 | 280 280.5 281.5 282.5
            2h                                  | 290 290 292 292 | 281 281 283 283
            {exchanges: [{from: atmosphere, to: ocean, sampling: instant}, {from: ocean, to: atmosphere, sampling: instant}]} | 290 292 294 296 | 281 282 283 284
            {exchanges: [{from: atmosphere, to: ocean, fields: Sa_tbot}, {from: ocean, to: atmosphere, period: 3h}]} | 290 290 290 293 | 280.5 281.5 282.5 283.5
            {exchanges: [{from: atmosphere, to: ocean, period: 2h}, {from: ocean, to: atmosphere, period: 3h}]} | 290 290 290 293 | 280 280 281 281
            """)
    void eachComponentFeelsTheOtherAsTheSequenceSays(String coupling, String byAir, String bySea) {
        Box air = Box.air(280, 0, 1, HOUR);
        Box sea = Box.sea(290, 0, 2, HOUR);
        try (RunSequence sequence = Sequences.of(folder, coupling, air.component(), sea.component())) {
            sequence.advance(after(4), Progress.NONE);
        }
        assertFelt(air, byAir);
        assertFelt(sea, bySea);
    }

    @Test
    void threeComponentsKeepTheirOwnPeriodsAndMeans() {
        Box air = Box.air(280, 0, 1, HOUR);
        Box haze = Box.sea(270, 0, 0, HOUR);
        Box sea = Box.sea(290, 0, 2, HOUR);
        String coupling = "{exchanges: [{from: atmosphere, to: ocean}, {from: ocean, to: atmosphere},"
                + " {from: atmosphere, to: haze, period: 2h}]}";
        Map<String, Component> all =
                Map.of("atmosphere", air.component(), "haze", haze.component(), "ocean", sea.component());
        try (RunSequence sequence = Sequences.of(folder, coupling, all)) {
            sequence.advance(after(5), Progress.NONE);
        }
        assertFelt(sea, "280.5 281.5 282.5 283.5 284.5");
        assertFelt(haze, "280 280 281 281 283");
    }

    /** Two boxes relax to their mean as exp(-2 rate t). Solved together, the midpoint rule gives the factor below. */
    @ParameterizedTest
    @ValueSource(strings = {"sequential", "concurrent"})
    void iterationGivesTheAnswerOfSolvingBothComponentsTogether(String scheme) {
        double factor = (1 - RATE) / (1 + RATE);
        double together = 290 + 10 * Math.pow(factor, 8);

        assertThat(seaAfterEightHours(60, "scheme: " + scheme + ", iterate: {tolerance: 1e-14}"))
                .isCloseTo(together, within(1e-10));
        assertThat(Math.abs(seaAfterEightHours(60, "scheme: " + scheme) - together))
                .isGreaterThan(0.05);
    }

    @Test
    void iterationRemovesTheFirstOrderErrorOfTheLag() {
        assertThat(order("scheme: concurrent")).isCloseTo(1, within(0.1));
        assertThat(order("scheme: concurrent, iterate: {tolerance: 1e-14}")).isCloseTo(2, within(0.01));
    }

    @Test
    void anIterationThatRunsOutOfPassesIsCounted() {
        try (RunSequence sequence = relaxing("{iterate: {passes: 2, tolerance: 1e-14}}")) {
            sequence.advance(after(3), Progress.NONE);
            assertThat(sequence.passes()).isEqualTo(6);
            assertThat(sequence.unconvergedWindows()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1h",
                "{scheme: concurrent}",
                "{iterate: 3}",
                "{exchanges: [{from: atmosphere, to: ocean}, {from: ocean, to: atmosphere, period: 2h}]}"
            })
    void aStopAtAnyStepAndARestoreIntoNewComponentsChangeNoBit(String coupling) {
        List<String> unbroken;
        AtomicInteger reports = new AtomicInteger();
        try (RunSequence sequence = relaxing(coupling)) {
            sequence.advance(after(3), time -> reports.incrementAndGet() > 0);
            unbroken = Sequences.hashes(sequence);
        }
        assertThat(reports.get()).isGreaterThan(9);
        for (int stop = 1; stop <= reports.get(); stop++) {
            AtomicInteger left = new AtomicInteger(stop);
            try (RunSequence stopped = relaxing(coupling);
                    RunSequence resumed = relaxing(coupling)) {
                stopped.advance(after(3), time -> left.decrementAndGet() > 0);
                resumed.restore(stopped.snapshot());
                assertThat(resumed.advance(after(3), Progress.NONE)).isTrue();
                assertThat(Sequences.hashes(resumed)).isEqualTo(unbroken);
            }
        }
    }

    @Test
    void aSpinUpOfAThousandYearsIsSavedAndRestoredToTheNanosecond() {
        Duration elapsed = Duration.ofDays(360_000).plusNanos(1);
        try (RunSequence first = steady();
                RunSequence second = steady()) {
            first.advance(Box.START.plus(elapsed), Progress.NONE);
            second.restore(first.snapshot());

            assertThat(second.time()).hasToString("3000-02-30T00:00:00.000000001");
            assertThat(RunSequence.committedBy(second.snapshot())).isEqualTo(elapsed);
        }
    }

    private RunSequence steady() {
        Duration step = Duration.ofDays(180_000);
        return Sequences.of(
                folder,
                "180000d",
                Box.air(280, 0, 0, step).component(),
                Box.sea(300, 0, 0, step).component());
    }

    @Test
    void iteratingOverGrpcGivesTheSameBits() {
        String coupling = "{scheme: concurrent, iterate: 4}";
        Duration step = Duration.ofMinutes(20);
        try (RunSequence local = relaxing(coupling);
                RunSequence served = Sequences.of(
                        folder,
                        coupling,
                        RemoteComponent.loopback(Box.air(280, RATE, 0, step).component()),
                        RemoteComponent.loopback(Box.sea(300, RATE, 0, step).component()))) {
            local.advance(after(3), Progress.NONE);
            served.advance(after(3), Progress.NONE);
            assertThat(Sequences.hashes(served)).isEqualTo(Sequences.hashes(local));
        }
    }

    @Test
    void aWholeCaseActsAsOneComponentThatNeedsNoInput() {
        try (RunSequence unbroken = relaxing("1h");
                Component first = new CoupledComponent(relaxing("1h"), "ocean");
                Component second = new CoupledComponent(relaxing("1h"), "ocean")) {
            unbroken.advance(after(4), Progress.NONE);
            first.advance(after(2));
            second.restore(first.snapshot());
            second.advance(after(4));

            assertThat(second.stateHash()).isEqualTo(Sequences.hashes(unbroken).get(1));
            assertThat(second.describe().imports()).isNotEmpty().noneMatch(port -> port.required());
        }
    }

    @Test
    void anotherCalendarIsRefusedAtConnection() {
        ModelTime noLeap = ModelTime.of(ModelCalendar.named("noleap"), 2000, 3, 1);
        Component air = new CellComponent(Box.air(280, 0, 0, HOUR), noLeap);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() ->
                        Sequences.of(folder, "1h", air, Box.sea(290, 0, 0, HOUR).component()))
                .withMessageContaining("calendar is noleap for atmosphere but 360_day for ocean");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {exchanges: [{from: atmosphere, to: ocean, fields: air_temprature}]} | coupling.exchanges[1].fields[1] is air_temprature, which atmosphere does not give; did you mean air_temperature?
            {exchanges: [{from: atmosphere, to: ocean}, {from: atmosphere, to: ocean}]} | coupling.exchanges[2] sends air_temperature to ocean a second time
            {exchanges: [{from: atmosphere, to: ocean}], iterate: 5} | coupling.iterate has no lagged exchange
            """)
    void anImpossibleSequenceIsRefusedWithItsLine(String coupling, String expected) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> relaxing(coupling))
                .withMessageContaining("case.yaml:1: " + expected);
    }

    private double order(String settings) {
        double exact = 290 + 10 * Math.exp(-2 * RATE * 8);
        double coarse = seaAfterEightHours(10, settings) - exact;
        double fine = seaAfterEightHours(5, settings) - exact;
        return Math.log(coarse / fine) / Math.log(2);
    }

    private double seaAfterEightHours(int periodMinutes, String settings) {
        Box sea = Box.sea(300, RATE, 0, HOUR);
        String coupling = "{period: " + periodMinutes + "min, " + settings + "}";
        try (RunSequence sequence =
                Sequences.of(folder, coupling, Box.air(280, RATE, 0, HOUR).component(), sea.component())) {
            sequence.advance(after(8), Progress.NONE);
            assertThat(sequence.unconvergedWindows()).isZero();
        }
        return sea.temperature();
    }

    private RunSequence relaxing(String coupling) {
        Duration step = Duration.ofMinutes(20);
        return Sequences.of(
                folder,
                coupling,
                Box.air(280, RATE, 0, step).component(),
                Box.sea(300, RATE, 0, step).component());
    }

    private static void assertFelt(Box box, String expected) {
        assertThat(box.felt.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-11));
    }

    private static ModelTime after(int hours) {
        return Box.START.plus(Duration.ofHours(hours));
    }
}
