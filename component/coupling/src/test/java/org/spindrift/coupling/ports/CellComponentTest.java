package org.spindrift.coupling.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.coupling.Component.OWN_GRID;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

class CellComponentTest {
    private static final ModelTime START = ModelTime.of(ModelCalendar.NOLEAP, 1990, 1, 1);
    private static final Grid GRID = Grid.rectilinear(Surface.PLANE, new double[] {1, 3}, new double[] {1, 3});

    private final Component air = new CellComponent(new Air(), START);

    /** Air that warms by 1 K an hour, and remembers the sea temperature that it last saw. */
    private static final class Air implements CellModel {
        private final double[] temperature = {280, 281, 282, 283};
        private final double[] sea = new double[4];

        @Override
        public String name() {
            return "air";
        }

        @Override
        public Grid grid() {
            return GRID;
        }

        @Override
        public List<Port> imports() {
            return List.of(Field.SEA_SURFACE_TEMPERATURE.port(true), Field.OCEAN_FRACTION.port(false));
        }

        @Override
        public List<Field> exports() {
            return List.of(Field.AIR_TEMPERATURE, Field.SEA_SURFACE_TEMPERATURE);
        }

        @Override
        public Duration longestStep() {
            return Duration.ofHours(1);
        }

        @Override
        public void step(ModelTime from, ModelTime to, Map<Field, double[]> imports) {
            Arrays.setAll(temperature, cell -> temperature[cell] + to.secondsSince(from) / 3600);
            Arrays.setAll(sea, cell -> imports.get(Field.SEA_SURFACE_TEMPERATURE)[cell]);
        }

        @Override
        public double[] export(Field field, ModelTime now) {
            return field == Field.AIR_TEMPERATURE ? temperature : sea;
        }

        @Override
        public List<double[]> state() {
            return List.of(temperature, sea);
        }
    }

    @Test
    void stepsAreEqualAndLandOnTheTarget() {
        putSea(null);
        air.advance(START.plus(Duration.ofMinutes(150)));
        assertThat(air.describe().time()).hasToString("1990-01-01T02:30");
        assertThat(air.describe().diagnostics().steps()).isEqualTo(3);
        assertThat(air.describe().diagnostics().stepSeconds()).isEqualTo(3000);
    }

    @Test
    void aMeanCoversTheTimeSinceTheLastAndCanBeAskedForTwice() {
        putSea(hours(9));
        air.advance(hours(1));
        air.advance(hours(3));
        assertThat(meanCelsius()).isCloseTo(282 - 273.15, within(1e-12));
        assertThat(meanCelsius()).isCloseTo(282 - 273.15, within(1e-12));
        air.advance(hours(5));
        assertThat(meanCelsius()).isCloseTo(284.5 - 273.15, within(1e-12));
    }

    @Test
    void aFieldHoldsOnlyAsLongAsItsSenderSaid() {
        assertThatThrownBy(() -> air.advance(hours(1)))
                .hasMessage(
                        "the caller sent no sea_surface_temperature for 1990-01-01T00:00; put it before advancing.");
        putSea(hours(2));
        assertThatThrownBy(() -> air.advance(hours(3))).hasMessageContaining("for 1990-01-01T02:00");
        assertThat(air.describe().time()).isEqualTo(START);
    }

    @Test
    void theSeaMayBeMissingOnlyWhereThereIsNone() {
        FieldValues sea = FieldValues.of("So_t", new double[] {290, Double.NaN, 290, 290});
        air.put(OWN_GRID, List.of(sea, FieldValues.of("So_ofrac", new double[] {1, 0.5, 1, 1})));
        assertThatThrownBy(() -> air.advance(hours(1))).hasMessageContainingAll("NaN in cell 1", "sea_area_fraction");
        air.put(OWN_GRID, List.of(FieldValues.of("So_ofrac", new double[] {1, 0, 1, 1})));
        air.advance(hours(1));
        assertThat(air.get(OWN_GRID, "So_t")[1]).isNaN();
    }

    @Test
    void aPartnerOnAnotherGridPutsAndGetsOnThatGrid() {
        double[] middle = {2};
        double[] ends = {0, 4};
        air.connect(Partner.of("sea", Grid.rectilinear(Surface.PLANE, middle, middle, ends, ends), START.calendar())
                .withMappings(Map.of("air_temperature", Mapping.CONSERVATIVE)));
        air.put("sea", List.of(new FieldValues("So_t", "degC", new double[] {10})));
        air.advance(hours(1));
        assertThat(air.get("sea", "air_temperature")).containsExactly(new double[] {282.5}, within(1e-12));
        assertThat(air.get(OWN_GRID, "So_t")[3]).isCloseTo(283.15, within(1e-12));
    }

    @Test
    void aFreshInstanceGoesOnFromASnapshotTakenInTheMiddleOfAnAdvance() {
        putSea(null);
        assertThat(air.advance(hours(4), time -> time.isBefore(hours(2)))).isEqualTo(hours(2));
        Component copy = new CellComponent(new Air(), START);
        copy.restore(air.snapshot());
        air.advance(hours(4));
        copy.advance(hours(4));
        assertThat(copy.snapshot()).isEqualTo(air.snapshot());
        assertThat(copy.get(OWN_GRID, "air_temperature")[0]).isEqualTo(284);
    }

    @Test
    void everyAlteredOrShortenedSnapshotIsRefusedAndChangesNothing() {
        putSea(null);
        byte[] earlier = air.snapshot();
        air.advance(hours(1));
        byte[] present = air.snapshot();
        for (int place = 0; place < earlier.length; place++) {
            byte[] altered = earlier.clone();
            altered[place] ^= 4;
            for (byte[] bad : List.of(altered, Arrays.copyOf(earlier, place))) {
                assertThatThrownBy(() -> air.restore(bad))
                        .isInstanceOfSatisfying(
                                Refusal.class, e -> assertThat(e.kind()).isEqualTo(Refusal.Kind.DAMAGED));
            }
        }
        assertThat(air.snapshot()).isEqualTo(present);
    }

    private double meanCelsius() {
        return air.get(OWN_GRID, List.of(new FieldRequest("Sa_tbot", "degC")), Sampling.MEAN)
                .get(0)
                .values()[0];
    }

    private void putSea(ModelTime until) {
        air.put(OWN_GRID, List.of(FieldValues.of("So_t", new double[] {290, 290, 290, 290})), until);
    }

    private static ModelTime hours(int count) {
        return START.plus(Duration.ofHours(count));
    }
}
