package org.spindrift.driver.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.spindrift.config.ServerSection;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.ports.CellComponent;
import org.spindrift.coupling.ports.CellModel;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.ServerSettings;

/** A mixed layer with dT/dt = Q / C, small enough to test the wire with. */
final class SlabOcean implements CellModel {
    static final String HEAT = "surface_downward_heat_flux_in_sea_water";
    static final String SST = "sea_surface_temperature";
    static final ModelTime START = ModelTime.of(ModelCalendar.NOLEAP, 1990, 1, 1);
    static final Grid GRID = globe(36, 18);
    static final double START_TEMPERATURE = 280;
    static final double HEAT_CAPACITY = 3.6e8;

    private final double[] temperature = new double[GRID.size()];
    private final Duration wallTimePerStep;

    private SlabOcean(Duration wallTimePerStep) {
        this.wallTimePerStep = wallTimePerStep;
        Arrays.fill(temperature, START_TEMPERATURE);
    }

    static Component create() {
        return new CellComponent(new SlabOcean(Duration.ZERO), START);
    }

    static Component slow() {
        return new CellComponent(new SlabOcean(Duration.ofMillis(2)), START);
    }

    /** Starts a server with {@code case.yaml} in its root, and the components {@code ocean} and {@code slow}. */
    static ComponentServer serve(ServerSettings settings) {
        try {
            Files.writeString(settings.root().resolve("case.yaml"), "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return ComponentServer.start(settings, (file, name, allowance) -> {
            allowance.claim("the slab", GRID.size(), 1 << 20);
            return name.equals("slow") ? slow() : create();
        });
    }

    static ServerSection at(int port) {
        return at(port, Duration.ofSeconds(60));
    }

    static ServerSection at(int port, Duration patience) {
        Optional<Path> none = Optional.empty();
        return new ServerSection("127.0.0.1:" + port, Optional.empty(), false, none, none, none, none, patience);
    }

    static Grid globe(int columns, int rows) {
        double[] longitude = new double[columns];
        double[] latitude = new double[rows];
        Arrays.setAll(longitude, i -> (i + 0.5) * 360 / columns);
        Arrays.setAll(latitude, j -> (j + 0.5) * 180 / rows - 90);
        return Grid.rectilinear(Surface.SPHERE, longitude, latitude);
    }

    static List<FieldValues> heat(int cells, double flux) {
        double[] values = new double[cells];
        Arrays.fill(values, flux);
        return List.of(FieldValues.of(HEAT, values));
    }

    static ModelTime hour(int hours) {
        return START.plus(Duration.ofHours(hours));
    }

    @Override
    public String name() {
        return "slab";
    }

    @Override
    public Grid grid() {
        return GRID;
    }

    @Override
    public List<Port> imports() {
        return List.of(Field.NET_HEAT.port(true));
    }

    @Override
    public List<Field> exports() {
        return List.of(Field.SEA_SURFACE_TEMPERATURE);
    }

    @Override
    public Duration longestStep() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void step(ModelTime from, ModelTime to, Map<Field, double[]> imports) {
        double[] flux = imports.get(Field.NET_HEAT);
        for (int cell = 0; cell < temperature.length; cell++) {
            temperature[cell] += flux[cell] * to.secondsSince(from) / HEAT_CAPACITY;
        }
        LockSupport.parkNanos(wallTimePerStep.toNanos());
    }

    @Override
    public double[] export(Field field, ModelTime now) {
        return temperature;
    }

    @Override
    public List<double[]> state() {
        return List.of(temperature);
    }

    /** Made-up figures, each different, with a residual of 1/8. */
    @Override
    public List<Budget> budgets() {
        return List.of(new Budget("heat", "J", 7, 4, 2, 8, 9, 100, Map.of("freezing", 5.0)));
    }
}
