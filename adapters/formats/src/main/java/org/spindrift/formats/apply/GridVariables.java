package org.spindrift.formats.apply;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.spindrift.formats.grid.HorizontalCoordinates;
import org.spindrift.formats.netcdf.Attribute;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;

/** Finds the variables that describe a file's own grid, and so have no meaning on another. */
final class GridVariables {
    private static final Pattern MPAS = Pattern.compile(
            "(lon|lat|x|y|z)(Cell|Edge|Vertex)|(cells|edges|vertices|nEdges|kiteAreas|weights)On(Cell|Edge|Vertex)|indexTo\\w+ID");
    private static final Pattern SCRIP_OR_ESMF = Pattern.compile(
            "grid_(dims|imask|(center|corner)_(lon|lat))|(node|center)Coords|(numE|e)lementConn|elementMask");

    private GridVariables() {}

    static Set<Variable> of(NetcdfFile file) {
        Set<Variable> found = new HashSet<>(HorizontalCoordinates.describingVariables(file));
        for (Variable variable : file.variables()) {
            if (MPAS.matcher(variable.name()).matches()
                    || SCRIP_OR_ESMF.matcher(variable.name()).matches()
                    || variable.text("cf_role").endsWith("_connectivity")
                    || !variable.text("grid_mapping_name").isEmpty()) {
                found.add(variable);
            }
            if (!variable.text("node_coordinates").isEmpty()) {
                found.add(variable);
                addNamedBy(variable, file, found);
            }
        }
        return found;
    }

    /** Returns the names of the dimensions that count a mesh's edges, or MPAS's vertices. */
    static Set<String> edgeDimensions(NetcdfFile file) {
        Set<String> names = new HashSet<>(Set.of("nEdges", "nVertices"));
        for (Variable topology : file.variables()) {
            file.find(topology.text("edge_node_connectivity"))
                    .flatMap(table -> table.dimensions().stream().max(Comparator.comparingInt(Dimension::length)))
                    .ifPresent(edges -> names.add(edges.name()));
        }
        return names;
    }

    private static void addNamedBy(Variable topology, NetcdfFile file, Set<Variable> found) {
        for (Attribute attribute : topology.attributes().all()) {
            if (attribute.name().endsWith("_coordinates") || attribute.name().endsWith("_connectivity")) {
                for (String name : topology.text(attribute.name()).split("[\\s,]+", -1)) {
                    file.find(name).ifPresent(found::add);
                    file.find(name)
                            .flatMap(named -> file.find(named.text("bounds")))
                            .ifPresent(found::add);
                }
            }
        }
    }
}
