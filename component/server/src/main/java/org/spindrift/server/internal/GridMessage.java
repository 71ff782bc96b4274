package org.spindrift.server.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.v1.Array;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.GridDefinition;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;
import org.spindrift.regrid.Surface;

/** A grid on the wire: a header and named arrays, as {@code message Grid} describes. It comes back bit for bit. */
public record GridMessage(org.spindrift.proto.v1.Grid header, List<FieldValues> arrays) {
    private enum Form {
        RECTILINEAR(List.of("x", "y"), List.of("x_bounds", "y_bounds")),
        MESH(List.of("node_x", "node_y", "cell_nodes", "cell_start"), List.of()),
        CORNERS(List.of("corner_x", "corner_y"), List.of()),
        CURVILINEAR(List.of("centre_x", "centre_y"), List.of());

        private final ImmutableList<String> required;
        private final ImmutableList<String> optional;

        Form(List<String> required, List<String> optional) {
            this.required = ImmutableList.copyOf(required);
            this.optional = ImmutableList.copyOf(optional);
        }
    }

    private static final List<String> PER_CELL = List.of("centre_x", "centre_y", "mask", "north_angle");

    public static GridMessage of(Grid grid) {
        GridDefinition definition = grid.definition();
        List<FieldValues> arrays = new ArrayList<>();
        if (definition.cells() instanceof Rectilinear axes) {
            add(arrays, "x", axes.x());
            add(arrays, "y", axes.y());
            add(arrays, "x_bounds", axes.xBounds());
            add(arrays, "y_bounds", axes.yBounds());
        } else if (definition.cells() instanceof Polygons mesh) {
            add(arrays, "node_x", mesh.nodeX());
            add(arrays, "node_y", mesh.nodeY());
            add(arrays, "cell_nodes", doubles(mesh.cellNodes()));
            add(arrays, "cell_start", doubles(mesh.cellStart()));
        }
        add(arrays, "centre_x", definition.centreX());
        add(arrays, "centre_y", definition.centreY());
        add(arrays, "north_angle", definition.northAngle());
        if (definition.mask() != null) {
            int[] mask = new int[grid.size()];
            Arrays.setAll(mask, cell -> grid.isActive(cell) ? 1 : 0);
            add(arrays, "mask", doubles(mask));
        }
        var header = org.spindrift.proto.v1.Grid.newBuilder()
                .setSurface(org.spindrift.proto.v1.Grid.Surface.valueOf(
                        grid.surface().name()))
                .addAllArrays(ArrayAssembly.announce(arrays));
        Arrays.stream(definition.shape()).forEach(header::addShape);
        return new GridMessage(header.build(), arrays);
    }

    /** Returns the number of cells from the header alone, or refuses a header that describes no grid. */
    public static long cells(org.spindrift.proto.v1.Grid header) {
        return shape(header).stream().reduce(1L, LongMath::saturatedMultiply);
    }

    public Grid toGrid() {
        Surface surface = surface();
        int[] shape = shape(header).stream().mapToInt(Math::toIntExact).toArray();
        double[] centreX = optional("centre_x");
        double[] centreY = optional("centre_y");
        double[] angle = optional("north_angle");
        boolean[] mask = mask();
        Form form = form(counts(header));
        if (form == Form.MESH) {
            return Grid.of(new GridDefinition(surface, mesh(), shape, centreX, centreY, mask, angle));
        }
        Grid grid =
                switch (form) {
                    case CORNERS ->
                        Grid.fromCorners(surface, shape, array("corner_x"), array("corner_y"), centreX, centreY, mask);
                    case CURVILINEAR ->
                        Grid.curvilinear(surface, shape[0], shape[1], array("centre_x"), array("centre_y"));
                    default ->
                        Grid.rectilinear(surface, array("x"), array("y"), optional("x_bounds"), optional("y_bounds"));
                };
        if (mask != null && form != Form.CORNERS) {
            grid = grid.withMask(mask);
        }
        if (form == Form.RECTILINEAR && (centreX != null || centreY != null)) {
            grid = grid.withCentres(array("centre_x"), array("centre_y"));
        }
        return angle == null ? grid : grid.withNorthAngle(angle);
    }

    private static List<Long> shape(org.spindrift.proto.v1.Grid header) {
        Map<String, Long> counts = counts(header);
        Form form = form(counts);
        List<Long> shape = header.getShapeList();
        if (form == Form.RECTILINEAR) {
            List<Long> axes = List.of(counts.getOrDefault("x", 0L), counts.getOrDefault("y", 0L));
            if (!shape.isEmpty() && !shape.equals(axes)) {
                throw Refusal.badArgument("the grid's shape is %s, but x and y make %s; give [nx, ny].", shape, axes);
            }
            shape = axes;
        } else if (form == Form.MESH && shape.isEmpty()) {
            shape = List.of(counts.getOrDefault("cell_start", 0L) - 1);
        }
        if (shape.isEmpty()
                || (form == Form.CURVILINEAR && shape.size() != 2)
                || shape.stream().anyMatch(extent -> extent < 1)) {
            throw Refusal.badArgument(
                    "the grid's shape is %s; give %s, each 1 or more.",
                    shape, form == Form.CURVILINEAR ? "[nx, ny]" : "[nx, ny] or [cells]");
        }
        return shape;
    }

    private static Map<String, Long> counts(org.spindrift.proto.v1.Grid header) {
        Map<String, Long> counts = new HashMap<>();
        for (Array array : header.getArraysList()) {
            if (counts.put(array.getName(), array.getCount()) != null) {
                throw Refusal.badArgument("the grid has %s twice; send it once.", array.getName());
            }
            if (!array.getUnit().isEmpty()) {
                throw Refusal.badArgument(
                        "the grid's %s has a unit; leave it empty, and send degrees on the sphere or metres on a plane.",
                        array.getName());
            }
        }
        return counts;
    }

    private static Form form(Map<String, Long> counts) {
        Form form = Arrays.stream(Form.values())
                .filter(candidate -> candidate.required.stream().anyMatch(counts::containsKey))
                .findFirst()
                .orElseThrow(() -> Refusal.badArgument(
                        "the grid has the arrays %s; give x and y, centre_x and centre_y, corner_x and corner_y, or"
                                + " node_x, node_y, cell_nodes and cell_start.",
                        counts.keySet()));
        List<String> known = new ArrayList<>(form.required);
        for (String name : known) {
            if (!counts.containsKey(name)) {
                throw Refusal.badArgument("the grid has no %s; give all of %s.", name, known);
            }
        }
        known.addAll(form.optional);
        known.addAll(PER_CELL);
        for (String name : counts.keySet()) {
            if (!known.contains(name)) {
                throw Refusal.badArgument("a grid of this form has no array \"%s\"; it takes %s.", name, known);
            }
        }
        return form;
    }

    private Surface surface() {
        return switch (header.getSurface()) {
            case SPHERE -> Surface.SPHERE;
            case PLANE -> Surface.PLANE;
            case UNRECOGNIZED ->
                throw Refusal.badArgument("the grid's surface is %d; give SPHERE or PLANE.", header.getSurfaceValue());
        };
    }

    private Polygons mesh() {
        int first = header.getStartIndex();
        if (first != 0 && first != 1) {
            throw Refusal.badArgument("the grid's start_index is %d; give 0 or 1.", first);
        }
        int nodeCount = array("node_x").length;
        int[] nodes = indices("cell_nodes", first, first + nodeCount - 1);
        Arrays.setAll(nodes, k -> nodes[k] - first);
        return new Polygons(array("node_x"), array("node_y"), indices("cell_start", 0, nodes.length), nodes);
    }

    private int[] indices(String name, int least, int most) {
        double[] values = array(name);
        int[] indices = new int[values.length];
        for (int k = 0; k < values.length; k++) {
            indices[k] = (int) values[k];
            if (indices[k] != values[k] || indices[k] < least || indices[k] > most) {
                throw Refusal.badArgument(
                        "the grid's %s has %s at place %d (counted from 0); give whole numbers from %d to %d, as doubles.",
                        name, values[k], k, least, most);
            }
        }
        return indices;
    }

    private boolean @Nullable [] mask() {
        double[] values = optional("mask");
        if (values == null) {
            return null;
        }
        boolean[] mask = new boolean[values.length];
        for (int cell = 0; cell < mask.length; cell++) {
            if (Double.isNaN(values[cell])) {
                throw Refusal.badArgument("the grid's mask is NaN in cell %d (counted from 0); give 0 or 1.", cell);
            }
            mask[cell] = values[cell] != 0;
        }
        return mask;
    }

    private double[] array(String name) {
        double[] values = optional(name);
        if (values == null) {
            throw Refusal.badArgument("the grid has only one coordinate of its centres; give %s too.", name);
        }
        return values;
    }

    private double @Nullable [] optional(String name) {
        for (FieldValues array : arrays) {
            if (array.name().equals(name)) {
                return array.values();
            }
        }
        return null;
    }

    private static void add(List<FieldValues> arrays, String name, double @Nullable [] values) {
        if (values != null) {
            arrays.add(FieldValues.of(name, values));
        }
    }

    private static double[] doubles(int[] values) {
        return IntStream.of(values).asDoubleStream().toArray();
    }
}
