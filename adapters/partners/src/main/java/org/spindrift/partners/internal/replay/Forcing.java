package org.spindrift.partners.internal.replay;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.spindrift.config.DataAtmosphereSection;
import org.spindrift.config.InputException;
import org.spindrift.config.Spelling;
import org.spindrift.coupling.airsea.Moisture;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.formats.cf.FieldFiles;
import org.spindrift.formats.cf.FieldSeries;
import org.spindrift.regrid.Grid;

/** The fields that a set of files and constants give, on one grid, in the units of the field table, at any time. */
public final class Forcing {
    private static final double STANDARD_PRESSURE = 101_325;
    private static final double MOST_IMPLAUSIBLE_SHARE = 0.2;

    private record Source(Quantity quantity, FieldSeries series) {}

    private final Grid grid;
    private final Map<Field, Signal> signals = new EnumMap<>(Field.class);

    private Forcing(Grid grid) {
        this.grid = grid;
    }

    /**
     * Opens the files. A constant or a named variable takes the place of one that is only recognised.
     *
     * @param recognised the fields to look for by standard name or by alias
     */
    public static Forcing open(DataAtmosphereSection section, Set<Field> recognised, ModelCalendar calendar) {
        Map<Field, Source> sources = sources(section, recognised);
        FieldSeries first = sources.values().iterator().next().series();
        Forcing forcing = new Forcing(first.grid());
        section.constants().forEach((name, value) -> forcing.add(Quantity.of(name), forcing.constant(name, value)));
        for (Source source : sources.values()) {
            if (!source.series().isOn(first.grid())) {
                throw new InputException(source.series().origin(0) + " is not on the grid of " + first.origin(0)
                        + "; regrid it, or give it to a further partner of the same kind.");
            }
            forcing.add(source.quantity(), replay(source, section.climatology(), calendar));
        }
        return forcing;
    }

    public Grid grid() {
        return grid;
    }

    public List<Field> fields() {
        return List.copyOf(signals.keySet());
    }

    /** Returns the mean between two times, or the value at one. The array holds until the next call for this field. */
    public double[] mean(Field field, ModelTime from, ModelTime to) {
        Signal signal = signals.get(field);
        if (signal == null) {
            throw new IllegalArgumentException("the files have no " + field);
        }
        return signal.mean(from, to);
    }

    /** Throws an {@link InputException} unless the files reach this time. */
    public void require(ModelTime time) {
        signals.values().forEach(signal -> signal.require(time));
    }

    private static Map<Field, Source> sources(DataAtmosphereSection section, Set<Field> recognised) {
        FieldFiles files = FieldFiles.scan(section.files());
        Set<String> variables = files.standardNames().keySet();
        for (String variable : section.units().keySet()) {
            if (!variables.contains(variable)) {
                throw new InputException("units are given for " + variable + ", which is no variable of the files"
                        + Spelling.hint(variable, variables));
            }
        }
        Set<Field> given = EnumSet.noneOf(Field.class);
        Map<Field, Source> sources = new EnumMap<>(Field.class);
        section.constants().keySet().forEach(name -> claim(Quantity.of(name), given));
        section.variables().forEach((name, variable) -> {
            Quantity quantity = Quantity.of(name);
            claim(quantity, given);
            sources.put(quantity.supplies(), source(quantity, variable, files, section));
        });
        for (Field field : recognised) {
            if (!given.contains(field)) {
                recognise(field, files, section).ifPresent(source -> sources.put(field, source));
            }
        }
        if (sources.isEmpty()) {
            throw new InputException("no variable of " + section.files() + " has the standard name of a field; say"
                    + " under \"variables\" what they are, as in \"air_temperature: t2m\". There are " + variables
                    + ".");
        }
        return sources;
    }

    private static void claim(Quantity quantity, Set<Field> given) {
        if (!given.add(quantity.supplies())) {
            throw new InputException(
                    quantity.supplies() + " is given twice under \"variables\" and \"constants\"; remove one.");
        }
    }

    private static Optional<Source> recognise(Field field, FieldFiles files, DataAtmosphereSection section) {
        List<String> found = files.standardNames().keySet().stream()
                .filter(variable -> !section.variables().containsValue(variable))
                .filter(variable -> meaning(variable, files)
                        .filter(quantity -> quantity.supplies() == field)
                        .isPresent())
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    String.join(" and ", found) + " each give " + field + "; choose one under \"variables\".");
        }
        return found.stream()
                .findFirst()
                .map(variable -> source(meaning(variable, files).orElseThrow(), variable, files, section));
    }

    private static Optional<Quantity> meaning(String variable, FieldFiles files) {
        String standardName = files.standardNames().getOrDefault(variable, "");
        // Near mountains, the pressure at the ground is far from that at sea level, and would lift the sea by metres.
        return standardName.equals("surface_air_pressure")
                ? Optional.empty()
                : Quantity.find(standardName).or(() -> Quantity.find(variable));
    }

    private static Source source(Quantity quantity, String variable, FieldFiles files, DataAtmosphereSection section) {
        return new Source(
                quantity,
                files.series(
                        variable, stated -> quantity.conversion(section.units().getOrDefault(variable, stated))));
    }

    private static Signal replay(Source source, Optional<Boolean> climatology, ModelCalendar calendar) {
        FieldSeries series = source.series();
        IntFunction<double[]> reader = record -> checked(source, record);
        List<ModelTime> times = series.times();
        if (times.isEmpty()) {
            double[] steady = reader.apply(0);
            return (from, to) -> steady;
        }
        Timeline timeline = climatology.orElse(series.isClimatology())
                ? new Timeline.Climatology(series.origin(0), times)
                : new Timeline.Series(series.origin(0), times, calendar);
        return new RecordedSignal(timeline, reader, series.grid().size());
    }

    /**
     * A wrong unit makes most values implausible. A few such values are passed on for the receiver to judge where it
     * uses them: real files have them over land, as sea-level pressure under the Antarctic ice.
     */
    private static double[] checked(Source source, int record) {
        double[] values = source.series().read(record);
        Arrays.setAll(values, cell -> source.quantity().withoutUndershoot(values[cell]));
        double[] implausible = Arrays.stream(values)
                .filter(value -> !source.quantity().isPlausible(value))
                .toArray();
        if (implausible.length > MOST_IMPLAUSIBLE_SHARE * values.length) {
            List<ModelTime> times = source.series().times();
            throw new InputException(source.series().origin(record)
                    + (times.isEmpty() ? "" : " for " + times.get(record))
                    + implausible(source.quantity(), implausible[0])
                    + "; check its _FillValue, or give its true unit under \"units\".");
        }
        return values;
    }

    private static String implausible(Quantity quantity, double value) {
        Field field = quantity.readAs();
        return String.format(
                Locale.ROOT,
                " comes to %.6g %s, but %s lies between %s and %s",
                value,
                field.unit(),
                field,
                field.minimum(),
                field.maximum());
    }

    private Signal constant(String name, String text) {
        Quantity quantity = Quantity.of(name);
        String[] numberAndUnit = text.strip().split("(?<=[\\d.])(?=\\s|[^\\d.eE+-])", 2);
        double value;
        try {
            value = quantity.conversion(numberAndUnit.length > 1 ? numberAndUnit[1] : "")
                    .apply(Double.parseDouble(numberAndUnit[0]));
        } catch (IllegalArgumentException unreadable) {
            throw new InputException(
                    "the constant " + name + " is \"" + text + "\"; give a number, in "
                            + quantity.name().unit() + " or with a unit that converts to that.",
                    unreadable);
        }
        if (!quantity.isPlausible(value)) {
            throw new InputException("the constant " + name + implausible(quantity, value) + "; check its unit.");
        }
        double[] values = new double[grid.size()];
        Arrays.fill(values, value);
        return (from, to) -> values;
    }

    private void add(Quantity quantity, Signal signal) {
        signals.put(quantity.supplies(), quantity.isDewPoint() ? new HumidityFromDewPoint(signal) : signal);
    }

    /** The humidity of air that is saturated at the dew point, under the given pressure or else the standard one. */
    private final class HumidityFromDewPoint implements Signal {
        private final Signal dewPoint;

        HumidityFromDewPoint(Signal dewPoint) {
            this.dewPoint = dewPoint;
        }

        @Override
        public double[] mean(ModelTime from, ModelTime to) {
            double[] temperature = dewPoint.mean(from, to);
            Signal given = signals.get(Field.AIR_PRESSURE);
            double[] pressure = given == null ? null : given.mean(from, to);
            double[] humidity = new double[temperature.length];
            Arrays.setAll(
                    humidity,
                    cell -> Moisture.specificHumidity(
                            temperature[cell], pressure == null ? STANDARD_PRESSURE : pressure[cell], 1));
            return humidity;
        }

        @Override
        public void require(ModelTime time) {
            dewPoint.require(time);
        }
    }
}
