package org.spindrift.coupling.cap;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.internal.Means;
import org.spindrift.ocean.Ocean;
import org.spindrift.ocean.SurfaceField;
import org.spindrift.regrid.Directions;

/** The ocean's surface at its corners, with temperature in degrees Celsius, and the means of it over time. */
final class SeaSurface {
    private static final Map<Field, SurfaceField> SOURCES = new EnumMap<>(Map.of(
            Field.SEA_SURFACE_TEMPERATURE, SurfaceField.TEMPERATURE,
            Field.SEA_SURFACE_SALINITY, SurfaceField.SALINITY,
            Field.SEA_LEVEL, SurfaceField.SEA_LEVEL,
            Field.EASTWARD_CURRENT, SurfaceField.EASTWARD_VELOCITY,
            Field.NORTHWARD_CURRENT, SurfaceField.NORTHWARD_VELOCITY,
            Field.EASTWARD_MEAN_CURRENT, SurfaceField.EASTWARD_MEAN_VELOCITY,
            Field.NORTHWARD_MEAN_CURRENT, SurfaceField.NORTHWARD_MEAN_VELOCITY,
            Field.EASTWARD_SLOPE, SurfaceField.EASTWARD_SLOPE,
            Field.NORTHWARD_SLOPE, SurfaceField.NORTHWARD_SLOPE,
            Field.FREEZING_HEAT, SurfaceField.FREEZING_HEAT));

    private final Ocean ocean;
    private final OceanGrid grid;
    /** The freezing heat here is the total since the start. */
    private final Map<Field, double[]> present = new EnumMap<>(Field.class);

    private double[] freezingRate;
    private double[] spare;

    SeaSurface(Ocean ocean, OceanGrid grid) {
        this.ocean = ocean;
        this.grid = grid;
        freezingRate = new double[grid.size()];
        spare = new double[grid.size()];
        SOURCES.forEach((field, source) -> present.put(field, ocean.surface(source)));
    }

    Directions directions() {
        return grid.directions();
    }

    /** Returns the present values, to read but not to keep. The freezing heat is that of the last step. */
    double[] now(Field field) {
        return switch (field) {
            case MIXED_LAYER_DEPTH -> ocean.surface(SurfaceField.MIXED_LAYER_DEPTH);
            case FREEZING_HEAT -> freezingRate;
            default -> Field.valuesOf(field, present);
        };
    }

    /** Follows the ocean over a step, and adds the step to each of the means by the trapezoidal rule. */
    void follow(double seconds, Collection<Means> means) {
        means.forEach(mean -> mean.step(seconds));
        SOURCES.forEach((field, source) -> {
            double[] before = Field.valuesOf(field, present);
            ocean.surface(source, spare);
            double[] overStep = field == Field.FREEZING_HEAT ? rate(before, spare, seconds) : midway(before, spare);
            means.forEach(mean -> mean.add(field, overStep, seconds));
            present.put(field, spare);
            spare = before;
        });
        List<Means> wanting = means.stream()
                .filter(mean -> mean.wants(Field.MIXED_LAYER_DEPTH))
                .toList();
        if (!wanting.isEmpty()) {
            double[] depth = now(Field.MIXED_LAYER_DEPTH);
            wanting.forEach(mean -> mean.add(Field.MIXED_LAYER_DEPTH, depth, seconds));
        }
    }

    /** Takes up an ocean that has been restored, with the freezing heat of the step before. */
    void restore(double[] lastFreezingRate) {
        freezingRate = lastFreezingRate;
        SOURCES.forEach((field, source) -> ocean.surface(source, Field.valuesOf(field, present)));
    }

    private double[] rate(double[] before, double[] after, double seconds) {
        double perSecond = 1 / seconds;
        for (int i = 0; i < before.length; i++) {
            freezingRate[i] = (after[i] - before[i]) * perSecond;
        }
        return freezingRate;
    }

    /** Overwrites the first array. */
    private static double[] midway(double[] before, double[] after) {
        for (int i = 0; i < before.length; i++) {
            before[i] = 0.5 * (before[i] + after[i]);
        }
        return before;
    }
}
