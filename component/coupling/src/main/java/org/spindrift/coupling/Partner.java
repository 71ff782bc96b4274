package org.spindrift.coupling;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.regrid.Grid;

/**
 * Who is on the other side of an exchange.
 *
 * @param name what the partner calls itself in puts and gets, and what messages call it
 * @param grid the cells on which it puts and gets; masked cells take no part
 * @param calendar its calendar, which must be the component's
 * @param mappings by field name, the mappings that differ from the field table's defaults
 * @param weights the file of the user's own weights from this grid to the component's, or empty to compute them
 * @param windHeight the height of its winds above the sea, m
 * @param airHeight the height of its air temperature and humidity, m
 */
public record Partner(
        String name,
        Grid grid,
        ModelCalendar calendar,
        Map<String, Mapping> mappings,
        String weights,
        double windHeight,
        double airHeight) {
    public static final double DEFAULT_WIND_HEIGHT = 10;
    public static final double DEFAULT_AIR_HEIGHT = 2;

    public Partner {
        mappings = Collections.unmodifiableMap(new TreeMap<>(mappings));
        for (double height : new double[] {windHeight, airHeight}) {
            if (!(height >= 0.5 && height <= 200)) {
                throw Refusal.badArgument(
                        "%s gives its air at a height of %s m; give a height from 0.5 to 200 m.", name, height);
            }
        }
    }

    /** Returns a partner with the default mappings, winds at 10 m, and temperature and humidity at 2 m. */
    public static Partner of(String name, Grid grid, ModelCalendar calendar) {
        return new Partner(name, grid, calendar, Map.of(), "", DEFAULT_WIND_HEIGHT, DEFAULT_AIR_HEIGHT);
    }

    public Partner withMappings(Map<String, Mapping> byField) {
        return new Partner(name, grid, calendar, byField, weights, windHeight, airHeight);
    }

    public Partner withWeights(String file) {
        return new Partner(name, grid, calendar, mappings, file, windHeight, airHeight);
    }

    public Partner withHeights(double wind, double air) {
        return new Partner(name, grid, calendar, mappings, weights, wind, air);
    }
}
