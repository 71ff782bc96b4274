package org.spindrift.partners.internal.balance;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.spindrift.config.EnergyBalanceSection;
import org.spindrift.config.InputException;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.partners.internal.replay.Forcing;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Overlaps;
import org.spindrift.regrid.Surface;
import org.spindrift.regrid.Weights;

/** The prescribed winds, averaged over the atmosphere's cells. */
final class Winds {
    private static final Set<Field> COMPONENTS = EnumSet.of(Field.EASTWARD_WIND, Field.NORTHWARD_WIND);
    private static final Set<Field> FIELDS = EnumSet.of(Field.EASTWARD_WIND, Field.NORTHWARD_WIND, Field.WIND_SPEED);

    private final List<Path> files;
    private final Globe globe;
    private final Forcing forcing;
    private final Weights toGlobe;

    Winds(EnergyBalanceSection.Winds section, Globe globe, ModelTime start, ModelTime end) {
        this.globe = globe;
        files = section.files();
        forcing = Forcing.open(section.asData(), FIELDS, start.calendar());
        if (!forcing.fields().containsAll(COMPONENTS) || !FIELDS.containsAll(forcing.fields())) {
            throw new InputException(files + " give " + forcing.fields() + " as winds; give eastward_wind,"
                    + " northward_wind and perhaps wind_speed, by standard name or under \"variables\".");
        }
        forcing.require(start);
        forcing.require(end);
        Overlaps overlaps =
                forcing.grid().surface() == Surface.SPHERE ? Overlaps.of(forcing.grid(), globe.grid(), 1) : null;
        if (overlaps == null || Arrays.stream(overlaps.destinationFractions()).anyMatch(covered -> covered == 0)) {
            throw new InputException(files + " cover only part of the globe; give global winds.");
        }
        toGlobe = overlaps.weights(Normalization.FRACAREA);
    }

    List<Field> fields() {
        return forcing.fields();
    }

    /** Returns the mean between two times, or the value at one, in m/s. */
    double[] mean(Field field, ModelTime from, ModelTime to) {
        double[] values = new double[globe.size()];
        double[] given = forcing.mean(field, from, to);
        for (double wind : given) {
            if (wind < field.minimum() || wind > field.maximum()) {
                throw new InputException(files + " give " + field + " as " + (float) wind + " m/s for " + from
                        + "; check the unit and the _FillValue.");
            }
        }
        toGlobe.apply(given, values);
        return values;
    }

    /** Returns an eastward wind averaged along each row. Unlike the wind itself, this has no divergence. */
    double[] zonalMean(double[] eastward) {
        double[] means = new double[globe.size()];
        for (int first = 0; first < globe.size(); first += globe.columns()) {
            int end = first + globe.columns();
            Arrays.fill(means, first, end, Arrays.stream(eastward, first, end).sum() / globe.columns());
        }
        return means;
    }
}
