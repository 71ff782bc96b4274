package org.spindrift.driver.sequence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.ports.CellComponent;
import org.spindrift.coupling.ports.CellModel;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/** A well-mixed box whose temperature follows a partner's: dT/dt = rate (P - T) + drift, by the midpoint rule. */
final class Box implements CellModel {
    static final ModelTime START = ModelTime.of(ModelCalendar.named("360_day"), 2000, 2, 30);
    private static final Grid CELL = Grid.rectilinear(
            Surface.PLANE, new double[] {0.5}, new double[] {0.5}, new double[] {0, 1}, new double[] {0, 1});

    /** The partner's temperature in each step. */
    final List<Double> felt = new ArrayList<>();

    private final Field own;
    private final Field partner;
    private final double ratePerHour;
    private final double driftPerHour;
    private final Duration step;
    private final double[] temperature;
    private final double[] mean = new double[1];

    Box(Field own, Field partner, double temperature, double ratePerHour, double driftPerHour, Duration step) {
        this.own = own;
        this.partner = partner;
        this.temperature = new double[] {temperature};
        this.ratePerHour = ratePerHour;
        this.driftPerHour = driftPerHour;
        this.step = step;
    }

    static Box air(double temperature, double ratePerHour, double driftPerHour, Duration step) {
        return new Box(
                Field.AIR_TEMPERATURE, Field.SEA_SURFACE_TEMPERATURE, temperature, ratePerHour, driftPerHour, step);
    }

    static Box sea(double temperature, double ratePerHour, double driftPerHour, Duration step) {
        return new Box(
                Field.SEA_SURFACE_TEMPERATURE, Field.AIR_TEMPERATURE, temperature, ratePerHour, driftPerHour, step);
    }

    Component component() {
        return new CellComponent(this, START);
    }

    double temperature() {
        return temperature[0];
    }

    @Override
    public String name() {
        return "box";
    }

    @Override
    public Grid grid() {
        return CELL;
    }

    @Override
    public List<Port> imports() {
        return List.of(partner.port(true));
    }

    @Override
    public List<Field> exports() {
        return List.of(own);
    }

    @Override
    public Duration longestStep() {
        return step;
    }

    @Override
    public void step(ModelTime from, ModelTime to, Map<Field, double[]> imports) {
        double hours = to.secondsSince(from) / 3600;
        double other = imports.get(partner)[0];
        double change = hours * (ratePerHour * (other - temperature[0]) + driftPerHour) / (1 + hours * ratePerHour / 2);
        felt.add(other);
        mean[0] = temperature[0] + change / 2;
        temperature[0] += change;
    }

    @Override
    public double[] export(Field field, ModelTime now) {
        return temperature;
    }

    @Override
    public double[] meanOverStep(Field field, ModelTime from, ModelTime to) {
        return mean;
    }

    @Override
    public List<double[]> state() {
        return List.of(temperature);
    }
}
