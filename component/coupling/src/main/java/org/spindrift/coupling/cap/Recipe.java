package org.spindrift.coupling.cap;

import static org.spindrift.coupling.fields.Field.AIR_TEMPERATURE;
import static org.spindrift.coupling.fields.Field.DOWNWELLING_LONGWAVE;
import static org.spindrift.coupling.fields.Field.DOWNWELLING_SHORTWAVE;
import static org.spindrift.coupling.fields.Field.EASTWARD_STRESS;
import static org.spindrift.coupling.fields.Field.EASTWARD_WIND;
import static org.spindrift.coupling.fields.Field.EVAPORATION;
import static org.spindrift.coupling.fields.Field.FROZEN_RUNOFF;
import static org.spindrift.coupling.fields.Field.ICE_MELT_HEAT;
import static org.spindrift.coupling.fields.Field.ICE_MELT_WATER;
import static org.spindrift.coupling.fields.Field.LATENT_HEAT;
import static org.spindrift.coupling.fields.Field.NET_HEAT;
import static org.spindrift.coupling.fields.Field.NET_LONGWAVE;
import static org.spindrift.coupling.fields.Field.NET_SHORTWAVE;
import static org.spindrift.coupling.fields.Field.NET_WATER;
import static org.spindrift.coupling.fields.Field.PRECIPITATION;
import static org.spindrift.coupling.fields.Field.RAIN;
import static org.spindrift.coupling.fields.Field.RIVERS;
import static org.spindrift.coupling.fields.Field.SENSIBLE_HEAT;
import static org.spindrift.coupling.fields.Field.SNOW;
import static org.spindrift.coupling.fields.Field.UPWELLING_LONGWAVE;
import static org.spindrift.coupling.fields.Field.X_STRESS;
import static org.spindrift.coupling.fields.Field.X_WIND;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.spindrift.coupling.airsea.Moisture;
import org.spindrift.coupling.airsea.Radiation;
import org.spindrift.coupling.fields.Field;

/**
 * How the fluxes into the ocean follow from the fields that one partner sends. A flux is either <em>finished</em>, a
 * sum of the partner's fields, or <em>computed</em> on the overlaps from the state of the air and the sea. A finished
 * flux always takes the place of a computed one.
 */
final class Recipe {
    static final List<Field> BANDS =
            List.of(Field.VISIBLE_DIRECT, Field.VISIBLE_DIFFUSE, Field.INFRARED_DIRECT, Field.INFRARED_DIFFUSE);

    private static final double VAPORISATION_HEAT = Moisture.vaporisationHeat(Moisture.ZERO_CELSIUS);

    /** A field that was sent, times a factor. */
    record Term(Field field, double factor) {}

    private final Set<Field> sent;
    private final Map<Field, List<Term>> finished = new EnumMap<>(Field.class);
    private final Set<Field> computed = EnumSet.noneOf(Field.class);
    private boolean finishedStress;

    Recipe(Set<Field> sent) {
        this.sent = sent;
        finishedStress = sent.contains(EASTWARD_STRESS) || sent.contains(X_STRESS);
        List.of(NET_HEAT, SENSIBLE_HEAT, LATENT_HEAT, NET_LONGWAVE, NET_SHORTWAVE, ICE_MELT_HEAT)
                .forEach(flux -> add(flux, flux, 1));
        List.of(NET_WATER, EVAPORATION, PRECIPITATION, RIVERS, ICE_MELT_WATER).forEach(flux -> add(flux, flux, 1));
        findShortwave();
        findPrecipitation();
        if (sent.contains(NET_HEAT)) {
            finished.getOrDefault(NET_SHORTWAVE, List.of()).forEach(term -> add(NET_HEAT, term.field, -term.factor));
        } else {
            findHeat();
        }
        if (!sent.contains(NET_WATER) && !sent.contains(EVAPORATION)) {
            findEvaporation();
        }
        if (hasWind() && !hasFinishedStress()) {
            computed.add(EASTWARD_STRESS);
        }
    }

    /** Leaves out what another recipe supplies, a net flux standing for all its parts. */
    void yieldTo(Recipe other) {
        Set<Field> taken = EnumSet.noneOf(Field.class);
        Stream.of(Field.values()).filter(other::supplies).forEach(taken::add);
        if (taken.contains(NET_HEAT)) {
            taken.addAll(List.of(SENSIBLE_HEAT, LATENT_HEAT, NET_LONGWAVE, NET_SHORTWAVE));
        }
        if (taken.contains(NET_WATER)) {
            taken.addAll(List.of(EVAPORATION, PRECIPITATION));
        }
        if (taken.contains(PRECIPITATION)) {
            taken.add(SNOW);
        }
        finished.keySet().removeAll(taken);
        computed.removeAll(taken);
        finishedStress &= !taken.contains(EASTWARD_STRESS);
    }

    /**
     * Returns the terms of each finished scalar flux. {@code NET_HEAT} leaves out the sunlight that came with it, and
     * {@code SNOW} is the frozen part of the precipitation.
     */
    Map<Field, List<Term>> finished() {
        return finished;
    }

    /** Returns the fluxes that are computed on the overlaps; the eastward stress stands for the vector. */
    Set<Field> computed() {
        return computed;
    }

    boolean supplies(Field flux) {
        return finished.containsKey(flux)
                || computed.contains(flux)
                || (flux == EASTWARD_STRESS && hasFinishedStress());
    }

    boolean hasFinishedStress() {
        return finishedStress;
    }

    boolean hasWind() {
        return sent.contains(EASTWARD_WIND) || sent.contains(X_WIND);
    }

    private void findShortwave() {
        BANDS.forEach(band -> add(NET_SHORTWAVE, band, 1));
        if (!supplies(NET_SHORTWAVE)) {
            add(NET_SHORTWAVE, DOWNWELLING_SHORTWAVE, 1 - Radiation.ALBEDO);
        }
    }

    private void findPrecipitation() {
        if (!supplies(PRECIPITATION)) {
            add(PRECIPITATION, RAIN, 1);
            add(PRECIPITATION, SNOW, 1);
        }
        add(SNOW, SNOW, 1);
        add(FROZEN_RUNOFF, FROZEN_RUNOFF, 1);
    }

    private void findHeat() {
        if (!supplies(NET_LONGWAVE) && sent.contains(DOWNWELLING_LONGWAVE)) {
            if (sent.contains(UPWELLING_LONGWAVE)) {
                add(NET_LONGWAVE, DOWNWELLING_LONGWAVE, 1);
                add(NET_LONGWAVE, UPWELLING_LONGWAVE, -1);
            } else {
                computed.add(NET_LONGWAVE);
            }
        }
        if (!supplies(SENSIBLE_HEAT) && sent.contains(AIR_TEMPERATURE)) {
            computed.add(SENSIBLE_HEAT);
        }
        // Evaporation takes its heat along, unless the partner exchanges water alone.
        if (!supplies(LATENT_HEAT) && supplies(SENSIBLE_HEAT)) {
            add(LATENT_HEAT, EVAPORATION, -VAPORISATION_HEAT);
        }
        if (!supplies(LATENT_HEAT) && sent.contains(AIR_TEMPERATURE)) {
            computed.add(LATENT_HEAT);
        }
    }

    private void findEvaporation() {
        if (sent.contains(LATENT_HEAT) && supplies(PRECIPITATION)) {
            add(EVAPORATION, LATENT_HEAT, -1 / VAPORISATION_HEAT);
        } else if (!sent.contains(LATENT_HEAT) && sent.contains(AIR_TEMPERATURE)) {
            computed.add(EVAPORATION);
        }
    }

    private void add(Field flux, Field field, double factor) {
        if (sent.contains(field)) {
            finished.computeIfAbsent(flux, unused -> new ArrayList<>()).add(new Term(field, factor));
        }
    }
}
