package org.spindrift.coupling.ports;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.internal.Lazy;
import org.spindrift.coupling.internal.Link;
import org.spindrift.regrid.Directions;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Interpolation;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Overlaps;
import org.spindrift.regrid.Remap;
import org.spindrift.regrid.SecondOrder;
import org.spindrift.regrid.VectorRemap;
import org.spindrift.regrid.Weights;

/**
 * Carries fields with one value per cell between two grids. A cell gets the mean over the part that the other grid
 * covers; one that is not covered at all gets the nearest value, or NaN for a property of the sea.
 */
final class CellLink implements Link {
    private final Partner partner;
    private final boolean[] used;
    private final boolean sameGrid;
    private final Lazy<Way> inward;
    private final Lazy<Way> outward;

    CellLink(Partner partner, Grid own) {
        if (!partner.weights().isEmpty()) {
            throw new IllegalArgumentException("only the ocean takes a file of weights; leave it out.");
        }
        this.partner = partner;
        used = partner.grid().mask();
        sameGrid = partner.grid().equals(own);
        Lazy<Overlaps> overlaps = new Lazy<>(() -> Overlaps.of(partner.grid(), own, 1));
        inward = new Lazy<>(() -> new Way(overlaps.get()));
        outward = new Lazy<>(() -> new Way(overlaps.get().reversed()));
        if (!sameGrid && overlaps.get().size() == 0) {
            throw new IllegalArgumentException("their grids do not meet; check the coordinates and the mask.");
        }
    }

    @Override
    public boolean[] usedCells() {
        return used;
    }

    Map<Field, double[]> inward(Map<Field, double[]> fields) {
        return sameGrid || fields.isEmpty() ? fields : inward.get().carry(fields);
    }

    Map<Field, double[]> outward(Map<Field, double[]> fields) {
        return sameGrid ? fields : outward.get().carry(fields);
    }

    /** One direction. */
    private final class Way {
        private final Overlaps overlaps;
        private final Weights firstOrder;
        private final Weights gaps;
        private final Directions from;
        private final Directions to;
        private final Map<Mapping, Remap> maps = new EnumMap<>(Mapping.class);

        Way(Overlaps overlaps) {
            this.overlaps = overlaps;
            firstOrder = overlaps.weights(Normalization.FRACAREA);
            gaps = overlaps.gaps();
            from = Directions.of(overlaps.source().centres());
            to = Directions.of(overlaps.destination().centres());
        }

        Map<Field, double[]> carry(Map<Field, double[]> fields) {
            Map<Field, double[]> carried = new EnumMap<>(Field.class);
            fields.forEach((field, values) -> {
                if (carried.containsKey(field)) {
                    return;
                }
                Remap map = field.isOfTheSea()
                        ? new OfTheSea(firstOrder)
                        : new Filled(maps.computeIfAbsent(field.mapping(partner), this::build), firstOrder, gaps);
                Field second =
                        field.secondComponent().filter(fields::containsKey).orElse(null);
                double[] first = new double[to.size()];
                if (second == null) {
                    map.apply(values, first);
                } else {
                    double[] other = new double[to.size()];
                    VectorRemap.of(map, from, to).apply(values, Field.valuesOf(second, fields), first, other);
                    carried.put(second, other);
                }
                carried.put(field, first);
            });
            return carried;
        }

        private Remap build(Mapping mapping) {
            return switch (mapping) {
                case CONSERVATIVE -> firstOrder;
                case SECOND_ORDER -> SecondOrder.of(overlaps).weights(Normalization.FRACAREA);
                case BOUNDED -> SecondOrder.of(overlaps).bounded(Normalization.FRACAREA);
                case BILINEAR -> interpolation(Method.BILINEAR);
                case NEAREST -> interpolation(Method.NEAREST);
            };
        }

        private Weights interpolation(Method method) {
            Weights weights = method.weights(overlaps.source(), overlaps.destination(), Normalization.FRACAREA, 1);
            return Interpolation.fill(weights, overlaps.source(), overlaps.destination());
        }
    }

    /** A map that gives the nearest value to the cells that have no overlap. */
    private record Filled(Remap map, Weights firstOrder, Weights gaps) implements Remap {
        @Override
        public int sourceSize() {
            return map.sourceSize();
        }

        @Override
        public int destinationSize() {
            return map.destinationSize();
        }

        @Override
        public void apply(double[] source, double[] destination) {
            map.apply(source, destination);
            double[] nearest = gaps.apply(source);
            Arrays.setAll(destination, cell -> firstOrder.isMapped(cell) ? destination[cell] : nearest[cell]);
        }
    }

    /** The mean over the cells that have a value. */
    private record OfTheSea(Weights weights) implements Remap {
        @Override
        public int sourceSize() {
            return weights.sourceSize();
        }

        @Override
        public int destinationSize() {
            return weights.destinationSize();
        }

        @Override
        public void apply(double[] source, double[] destination) {
            weights.applyMissing(source, destination);
        }
    }
}
