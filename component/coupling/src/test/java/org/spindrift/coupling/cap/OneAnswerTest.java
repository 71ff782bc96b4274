package org.spindrift.coupling.cap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.coupling.cap.Seas.hours;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.regrid.Grid;

/** Snapshots hold the state, the ledger and the means, so equal snapshots mean equal runs. */
class OneAnswerTest {
    /** Fine enough that the overlaps are shared between threads. */
    private static final Grid GRID = Seas.globalGrid(90, 45);

    private static final List<FieldValues> AIR = Seas.air(GRID);
    private static final byte[] UNBROKEN = unbroken(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theNumberOfThreadsChangesNoBit(int threads) {
        assertThat(unbroken(threads)).isEqualTo(UNBROKEN);
    }

    @Test
    void stoppingAfterEveryStepAndRepeatingEveryCallChangesNoBit() {
        try (Component ocean = Seas.world(1)) {
            for (int end = 8; end <= 16; end += 8) {
                int stops = 0;
                while (ocean.describe().time().isBefore(hours(end))) {
                    Seas.connect(ocean, "air", GRID);
                    ocean.put("air", AIR);
                    ocean.advance(hours(end), time -> false);
                    stops++;
                }
                assertThat(stops).isEqualTo(16);
                ocean.advance(hours(end));
                assertThat(Seas.mean(ocean, "air", "Foxx_lat")).isEqualTo(Seas.mean(ocean, "air", "Foxx_lat"));
            }
            assertThat(ocean.snapshot()).isEqualTo(UNBROKEN);
        }
    }

    @Test
    void aFreshOceanGoesOnFromASnapshotTakenWithinAWindow() {
        try (Component first = Seas.world(1);
                Component second = Seas.world(2)) {
            Seas.connect(first, "air", GRID);
            first.put("air", AIR);
            first.advance(hours(8), time -> time.isBefore(hours(5)));
            second.restore(first.snapshot());
            assertThat(second.describe().partners()).containsExactly("air");
            second.advance(hours(8));
            Seas.mean(second, "air", "Foxx_lat");
            window(second, 16);
            assertThat(second.snapshot()).isEqualTo(UNBROKEN);
        }
    }

    @Test
    void aWindowThatIsTakenBackLeavesNoTrace() {
        try (Component ocean = Seas.world(1)) {
            Seas.connect(ocean, "air", GRID);
            window(ocean, 8);
            byte[] before = ocean.snapshot();
            Grid land = Seas.connect(ocean, "land", Seas.globalGrid(8, 4));
            ocean.put("land", List.of(Seas.uniform("Foxx_rofl", land, 1e-3)));
            window(ocean, 11);
            ocean.restore(before);
            window(ocean, 16);
            assertThat(ocean.snapshot()).isEqualTo(UNBROKEN);
        }
    }

    private static byte[] unbroken(int threads) {
        try (Component ocean = Seas.world(threads)) {
            Seas.connect(ocean, "air", GRID);
            window(ocean, 8);
            window(ocean, 16);
            return ocean.snapshot();
        }
    }

    private static void window(Component ocean, int end) {
        ocean.put("air", AIR);
        ocean.advance(hours(end));
        Seas.mean(ocean, "air", "Foxx_lat");
    }
}
