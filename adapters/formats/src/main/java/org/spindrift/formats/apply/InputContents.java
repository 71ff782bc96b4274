package org.spindrift.formats.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spindrift.formats.grid.CellOrder;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.formats.grid.HorizontalCoordinates;
import org.spindrift.formats.mesh.Faces;
import org.spindrift.formats.mesh.MeshFile;
import org.spindrift.formats.mesh.MeshFiles;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.formats.weights.CellMatch;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** Sorts the variables of an input: those on the source grid, those on no grid, and those that must be left out. */
final class InputContents {
    private final NetcdfFile file;
    private final CellTable source;
    private final boolean checked;
    private final @Nullable MeshFile mesh;
    private final Map<HorizontalCoordinates, Optional<UnaryOperator<double[]>>> matches = new HashMap<>();
    private final Set<String> horizontal = new HashSet<>();
    private final List<SourceField> fields = new ArrayList<>();
    private final List<Variable> others = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private @Nullable String mismatch;

    /** @param checked whether the file's coordinates must agree with the source grid's, or only its sizes */
    InputContents(NetcdfFile file, CellTable source, boolean checked) {
        this.file = file;
        this.source = source;
        this.checked = checked;
        this.mesh = MeshFiles.find(file, "").orElse(null);
        boolean onMesh = mesh != null && isSource(mesh);
        Set<Variable> describing = GridVariables.of(file);
        horizontal.addAll(GridVariables.edgeDimensions(file));
        List<Variable> rest = new ArrayList<>();
        for (Variable variable : file.variables()) {
            if (!describing.contains(variable)) {
                find(variable, onMesh).ifPresentOrElse(fields::add, () -> rest.add(variable));
            }
        }
        if (fields.isEmpty()) {
            throw file.error(
                    mismatch != null
                            ? "it is not on the source grid of the weights: " + mismatch
                                    + "; make weights from this file."
                            : "no variable has the " + CellMatch.size(source) + " cells of the weights' source grid.");
        }
        for (Variable variable : rest) {
            if (isPortable(variable)) {
                others.add(variable);
            } else {
                leftOut.add(variable.name());
            }
        }
        leftOut.addAll(file.unreadable());
    }

    List<SourceField> fields() {
        return fields;
    }

    /** Returns the variables that lie on no horizontal grid, such as time and levels. */
    List<Variable> others() {
        return others;
    }

    List<String> leftOut() {
        return leftOut;
    }

    private boolean isPortable(Variable variable) {
        return variable.text("mesh").isEmpty()
                && variable.dimensions().stream()
                        .noneMatch(
                                axis -> horizontal.contains(axis.name()) || (axis.length() == 0 && !axis.unlimited()));
    }

    private Optional<SourceField> find(Variable variable, boolean onMesh) {
        if (variable.type() == DataType.CHAR
                || Set.copyOf(variable.dimensions()).size() < variable.rank()
                || variable.dimensions().stream().skip(1).anyMatch(axis -> axis.length() == 0)) {
            return Optional.empty();
        }
        if (mesh != null) {
            Optional<Dimension> faces = dimension(variable, mesh.faceDimension());
            Optional<Dimension> nodes = dimension(variable, mesh.nodeDimension());
            if (faces.isPresent() || nodes.isPresent()) {
                Faces all = mesh.faces();
                UnaryOperator<double[]> toCells =
                        faces.isPresent() ? UnaryOperator.identity() : values -> faceMeans(all, values);
                Optional<SourceField> field = field(variable, List.of(faces.orElseGet(nodes::orElseThrow)), toCells);
                return field.filter(unused -> onMesh);
            }
        }
        Optional<HorizontalCoordinates> coordinates = HorizontalCoordinates.of(file, variable);
        if (coordinates.isPresent()) {
            List<Dimension> dimensions = coordinates.get().dimensions();
            dimensions.forEach(axis -> horizontal.add(axis.name()));
            return matches.computeIfAbsent(coordinates.get(), this::match)
                    .flatMap(toCells -> field(variable, dimensions, toCells));
        }
        return CellOrder.dimensionsByShape(variable, source.shape())
                .filter(dimensions -> dimensions.stream().allMatch(this::couldBeHorizontal))
                .flatMap(dimensions -> field(variable, dimensions, UnaryOperator.identity()));
    }

    /** Time and levels may by chance be as long as the grid; their coordinates give them away. */
    private boolean couldBeHorizontal(Dimension dimension) {
        return file.find(dimension.name())
                .map(axis -> !axis.text("units").contains(" since ")
                        && axis.text("positive").isEmpty()
                        && !axis.text("axis").matches("[TZ]"))
                .orElse(!dimension.name().equalsIgnoreCase("time"));
    }

    private Optional<SourceField> field(
            Variable variable, List<Dimension> dimensions, UnaryOperator<double[]> toCells) {
        dimensions.forEach(axis -> horizontal.add(axis.name()));
        return Optional.of(new SourceField(variable, new CellOrder(variable, dimensions), toCells));
    }

    private static Optional<Dimension> dimension(Variable variable, Optional<String> name) {
        return variable.dimensions().stream()
                .filter(axis -> axis.name().equals(name.orElse("")))
                .findFirst();
    }

    private Optional<UnaryOperator<double[]>> match(HorizontalCoordinates coordinates) {
        Points centres = coordinates.centres(file);
        List<Dimension> dimensions = coordinates.dimensions();
        int[] shape = dimensions.size() == 2
                ? new int[] {dimensions.get(1).length(), dimensions.get(0).length()}
                : new int[] {centres.size()};
        CellTable found = new CellTable(shape, checked ? centres : null, null, null);
        Optional<String> difference = CellMatch.difference(source, found);
        if (difference.isEmpty()) {
            return Optional.of(UnaryOperator.identity());
        }
        mismatch = mismatch == null ? difference.get() : mismatch;
        return ProductAxes.of(source)
                .flatMap(wanted -> ProductAxes.of(found).flatMap(wanted::placesIn))
                .map(places -> values -> Arrays.stream(places)
                        .mapToDouble(place -> values[place])
                        .toArray());
    }

    private boolean isSource(MeshFile candidate) {
        Points stored = source.centres();
        Points centres = checked && stored != null ? cornerMeans(candidate, stored.surface()) : null;
        CellTable found = new CellTable(new int[] {candidate.faces().count()}, centres, null, null);
        mismatch = CellMatch.difference(source, found).orElse(null);
        return mismatch == null;
    }

    private static Points cornerMeans(MeshFile mesh, Surface surface) {
        double[] nodeX = mesh.nodes().x();
        double[] nodeY = mesh.nodes().y();
        Faces faces = mesh.faces();
        if (surface == Surface.PLANE) {
            return new Points(surface, faceMeans(faces, nodeX), faceMeans(faces, nodeY));
        }
        Vector3[] nodes = new Vector3[nodeX.length];
        Arrays.setAll(nodes, node -> Vector3.ofDegrees(nodeX[node], nodeY[node]));
        Points means = new Points(surface, new double[faces.count()], new double[faces.count()]);
        for (int face = 0; face < faces.count(); face++) {
            Vector3 sum = new Vector3(0, 0, 0);
            for (int node : faces.distinctCorners(face)) {
                sum = sum.plus(nodes[node]);
            }
            means.x()[face] = sum.longitude();
            means.y()[face] = sum.latitude();
        }
        return means;
    }

    /** On a triangle this is the exact mean of the linear field. A face with a missing node is missing. */
    private static double[] faceMeans(Faces faces, double[] atNodes) {
        double[] means = new double[faces.count()];
        for (int face = 0; face < means.length; face++) {
            int[] corners = faces.distinctCorners(face);
            for (int node : corners) {
                means[face] += atNodes[node];
            }
            means[face] /= corners.length;
        }
        return means;
    }
}
