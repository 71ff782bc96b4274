package org.spindrift.coupling.internal;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.spindrift.config.Conversion;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.fields.FieldName;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;

/**
 * A field at the door: its name and unit are understood, and its values are still the caller's.
 *
 * @param gaps whether NaN may stand for "no sea here"
 */
record Arrival(FieldName name, String unit, Conversion conversion, double[] values, boolean gaps) {
    static Arrival of(FieldValues given, boolean takesGaps) {
        FieldName name = FieldName.of(given.name());
        String unit = given.unit().trim().isEmpty() ? name.unit() : given.unit().trim();
        return new Arrival(
                name,
                unit,
                name.conversion(unit),
                given.values(),
                takesGaps && name.field().isOfTheSea());
    }

    Field field() {
        return name.field();
    }

    /** Refuses a wrong size, and a value that is not plausible in a cell that is used. */
    void check(String sender, Grid grid, boolean[] used, Blocks blocks) {
        if (values.length != grid.size()) {
            throw Refusal.badArgument(
                    "%s sent %d values of %s for a grid of %d cells; give one for each cell.",
                    sender, values.length, name.name(), grid.size());
        }
        AtomicInteger firstBad = new AtomicInteger(values.length);
        blocks.forEach(values.length, (from, to) -> {
            int bad = firstImplausible(used, from, to);
            if (bad < to) {
                firstBad.accumulateAndGet(bad, Math::min);
            }
        });
        if (firstBad.get() < values.length) {
            throw implausible(sender, grid, firstBad.get());
        }
    }

    private int firstImplausible(boolean[] used, int from, int to) {
        double least = field().minimum();
        double greatest = field().maximum();
        for (int cell = from; cell < to; cell++) {
            double value = conversion.apply(values[cell]);
            if (!(value >= least && value <= greatest) && used[cell] && !(gaps && Double.isNaN(values[cell]))) {
                return cell;
            }
        }
        return to;
    }

    /**
     * Writes the values in the table's unit and sign, and returns whether that changed the target. What is not
     * plausible by now lies where nothing uses it, and becomes 0, or NaN if gaps are allowed.
     */
    boolean storeIn(double[] target, Blocks blocks) {
        AtomicBoolean changed = new AtomicBoolean();
        blocks.forEach(values.length, (from, to) -> {
            if (storeIn(target, from, to) && !changed.get()) {
                changed.set(true);
            }
        });
        return changed.get();
    }

    private boolean storeIn(double[] target, int from, int to) {
        double least = field().minimum();
        double greatest = field().maximum();
        double nothing = gaps ? Double.NaN : 0;
        long difference = 0;
        for (int cell = from; cell < to; cell++) {
            double value = conversion.apply(values[cell]);
            double kept = value >= least && value <= greatest ? value : nothing;
            difference |= Double.doubleToRawLongBits(kept) ^ Double.doubleToRawLongBits(target[cell]);
            target[cell] = kept;
        }
        return difference != 0;
    }

    static String place(Grid grid, int cell) {
        Points centres = grid.centres();
        return "cell " + cell + " (from 0; at " + number(centres.x()[cell]) + ", " + number(centres.y()[cell]) + ")";
    }

    /** Six digits, without the zeros that would pad them. */
    private static String number(double value) {
        return String.format(Locale.ROOT, "%.6g", value).replaceAll("(\\.\\d*[1-9])0+(?!\\d)|\\.0+(?!\\d)", "$1");
    }

    private Refusal implausible(String sender, Grid grid, int cell) {
        double value = values[cell];
        if (!Double.isFinite(value)) {
            return Refusal.badArgument(
                    "%s sent %s as %s in %s, where a value is needed; give a number there, or mask the cell.",
                    sender, name.name(), value, place(grid, cell));
        }
        double oneEnd = conversion.invert(field().minimum());
        double otherEnd = conversion.invert(field().maximum());
        return Refusal.badArgument(
                "%s sent %s as %s %s in %s, outside the plausible %s to %s; %s.",
                sender,
                name.name(),
                number(value),
                unit,
                place(grid, cell),
                number(Math.min(oneEnd, otherEnd)),
                number(Math.max(oneEnd, otherEnd)),
                mend(value));
    }

    /** Looks for the usual mix-up of units that would explain a value. */
    private String mend(double value) {
        if (conversion.apply(value) < 0 && Math.abs(field().minimum()) < 1e-5) {
            return "check its sign, and mask cells that hold a fill value";
        }
        String usual =
                switch (field().unit()) {
                    case "K" -> "degC";
                    case "Pa" -> field() == Field.AIR_PRESSURE ? "hPa" : "dyn cm-2";
                    case "kg m-2 s-1" -> "mm day-1";
                    case "m s-1" -> "cm s-1";
                    case "1" -> field() == Field.SPECIFIC_HUMIDITY ? "g kg-1" : "%";
                    default -> field().unit();
                };
        for (String other : new String[] {field().unit(), usual}) {
            double converted = name.conversion(other).apply(value);
            if (converted >= field().minimum() && converted <= field().maximum()) {
                return "if it is in " + other + ", give that as its unit";
            }
        }
        return "check its unit and sign, and mask cells that hold a fill value";
    }
}
