package org.spindrift.partners.internal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Vector3;

/**
 * Rain, soil and rivers. Vapour above a relative humidity condenses, and falls out of the cloud over two days. On land
 * it fills a bucket (Manabe 1969), which evaporates and whose overflow drains to the nearest sea over a month.
 *
 * <p>Cloud and rivers lose to the sea what the ocean reports that it took, not what was offered, so no lag in the
 * coupling makes or loses water. Their delays keep that stable for periods of up to a day.
 */
final class WaterCycle {
    private static final double RAINING_HUMIDITY = 0.8;
    private static final double CLOUD_SECONDS = 2 * 86_400;
    private static final double RIVER_SECONDS = 30 * 86_400;
    private static final double BUCKET = 150; // kg/m²
    private static final double LAND_CONDUCTANCE = 0.004; // m/s

    /** Rivers end in cells that are at least this much sea, so that none pours into a sliver. */
    private static final double LEAST_SEA_AT_MOUTH = 0.5;

    private final Globe globe;
    private final Air air;
    private final int[] mouths;
    private double[] routedFor = new double[0];

    WaterCycle(Globe globe, Air air) {
        this.globe = globe;
        this.air = air;
        mouths = new int[globe.size()];
    }

    /** Returns kg m-2 s-1. */
    double precipitation(int cell) {
        return Math.max(0, air.cloud[cell]) / CLOUD_SECONDS;
    }

    /** Returns kg/s for each square metre of the cell's sea. */
    double discharge(int cell) {
        double sea = air.seaFraction[cell];
        return sea > 0 ? Math.max(0, air.rivers[cell]) / (RIVER_SECONDS * sea) : 0;
    }

    void stepLand(double seconds) {
        if (!Arrays.equals(routedFor, air.seaFraction)) {
            route();
        }
        for (int cell = 0; cell < globe.size(); cell++) {
            double land = 1 - air.seaFraction[cell];
            if (land > 0) {
                double rain = land * precipitation(cell) * seconds;
                double evaporation = landEvaporation(cell, land, seconds);
                double deficit = air.soilDeficit[cell] + evaporation - rain;
                air.cloud[cell] -= rain;
                air.evaporate(cell, evaporation);
                air.soilDeficit[cell] = Math.max(0, deficit);
                air.rivers[mouths[cell]] += Math.max(0, -deficit) * globe.area(cell) / globe.area(mouths[cell]);
            }
        }
    }

    /** Condenses the excess vapour, allowing to first order for the warming that this brings. */
    void condense() {
        for (int cell = 0; cell < globe.size(); cell++) {
            double most = Air.vapourAt(air.temperature[cell], RAINING_HUMIDITY);
            if (air.vapour[cell] > most) {
                double morePerKelvin = Air.vapourAt(air.temperature[cell] + 1, RAINING_HUMIDITY) - most;
                double condensed =
                        (air.vapour[cell] - most) / (1 + morePerKelvin * Air.LATENT_HEAT / Air.HEAT_CAPACITY);
                air.evaporate(cell, -condensed);
                air.cloud[cell] += condensed;
            }
        }
    }

    /** Returns kg/m² of the cell: the potential evaporation, less as the soil dries below three quarters full. */
    private double landEvaporation(int cell, double land, double seconds) {
        double soilWater = Math.max(0, land * BUCKET - air.soilDeficit[cell]);
        double wetness = Math.min(1, soilWater / (0.75 * land * BUCKET));
        double thirst = Math.max(0, Air.vapourAt(air.temperature[cell], 1) - air.vapour[cell]) / Air.MOIST_MASS;
        return Math.min(soilWater, land * wetness * Air.DENSITY * LAND_CONDUCTANCE * thirst * seconds);
    }

    private void route() {
        routedFor = air.seaFraction.clone();
        double least =
                Math.min(LEAST_SEA_AT_MOUTH, Arrays.stream(routedFor).max().orElseThrow());
        int[] seas = IntStream.range(0, globe.size())
                .filter(cell -> routedFor[cell] >= least)
                .toArray();
        Vector3[] places =
                IntStream.range(0, globe.size()).mapToObj(globe::place).toArray(Vector3[]::new);
        Arrays.setAll(mouths, cell -> routedFor[cell] >= least ? cell : nearest(places[cell], seas, places));
    }

    private static int nearest(Vector3 place, int[] candidates, Vector3[] places) {
        int nearest = candidates[0];
        for (int candidate : candidates) {
            if (place.dot(places[candidate]) > place.dot(places[nearest])) {
                nearest = candidate;
            }
        }
        return nearest;
    }
}
