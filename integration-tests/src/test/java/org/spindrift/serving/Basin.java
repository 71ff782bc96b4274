package org.spindrift.serving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.spindrift.cli.Assembly;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/**
 * A small layered ocean under an air whose heat flux depends on the mean SST that it last got. A call that is lost,
 * repeated or answered wrongly thus changes the ocean's hash.
 */
public final class Basin {
    public static final String CASE = "basin.yaml";

    private static final Duration PERIOD = Duration.ofMinutes(10);
    private static final ModelTime START = ModelTime.of(ModelCalendar.STANDARD, 2000, 1, 1);
    private static final Grid AIR =
            Grid.rectilinear(Surface.PLANE, new double[] {1e3, 6e3, 11e3, 16e3}, new double[] {1e3, 4e3, 7e3});

    private Basin() {}

    public static void writeCase(Path folder) throws IOException {
        Files.writeString(folder.resolve(CASE), """
                duration: 1h
                coupling: 25min
                ocean:
                  mesh:
                    rectangle: {length: 16 km, width: 8 km, spacing: 4 km}
                    depth: 20 m
                  layers: 3
                  viscosity: 100
                  bottom_drag: 2.5e-3
                  mixing: pacanowski_philander
                  initial: {temperature: 10 + x / 16000}
                """);
    }

    public static Component local(Path folder) {
        return Assembly.component(CaseFile.read(folder.resolve(CASE)), "ocean", 1);
    }

    public static void connect(Component ocean) {
        ocean.connect(Partner.of("air", AIR, START.calendar()));
    }

    /** Gets, puts and advances over one window; they count from 0. */
    public static void exchange(Component ocean, int window) {
        var wanted = List.of(new FieldRequest("sea_surface_temperature", "degC"));
        double[] heat = ocean.get("air", wanted, Sampling.MEAN).get(0).values();
        for (int cell = 0; cell < heat.length; cell++) {
            heat[cell] = 40 * (12 - heat[cell]);
        }
        Random gusts = new Random(window);
        ocean.put(
                "air",
                List.of(
                        FieldValues.of("surface_downward_heat_flux_in_sea_water", heat),
                        FieldValues.of(
                                "Foxx_taux",
                                gusts.doubles(heat.length, -0.1, 0.1).toArray()),
                        FieldValues.of(
                                "Foxx_tauy",
                                gusts.doubles(heat.length, -0.1, 0.1).toArray())));
        ocean.advance(START.plus(PERIOD.multipliedBy(window + 1L)));
    }
}
