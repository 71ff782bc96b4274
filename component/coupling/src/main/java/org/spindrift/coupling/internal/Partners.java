package org.spindrift.coupling.internal;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.GridDefinition;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;
import org.spindrift.regrid.Surface;

/** Partners, with their grids, in snapshots. */
final class Partners {
    private Partners() {}

    static void save(SnapshotWriter out, Partner partner) {
        out.writeText(partner.name());
        saveGrid(out, partner.grid().definition());
        out.writeText(partner.calendar().cfName());
        out.writeInt(partner.mappings().size());
        partner.mappings().forEach((field, mapping) -> {
            out.writeText(field);
            out.writeText(mapping.name());
        });
        out.writeText(partner.weights());
        out.writeDouble(partner.windHeight());
        out.writeDouble(partner.airHeight());
    }

    static Partner load(SnapshotReader in) {
        String name = in.readText();
        Grid grid = Grid.of(loadGrid(in));
        ModelCalendar calendar = ModelCalendar.named(in.readText());
        Map<String, Mapping> mappings = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            mappings.put(in.readText(), Mapping.valueOf(in.readText()));
        }
        return new Partner(name, grid, calendar, mappings, in.readText(), in.readDouble(), in.readDouble());
    }

    private static void saveGrid(SnapshotWriter out, GridDefinition grid) {
        out.writeText(grid.surface().name());
        out.writeBoolean(grid.cells() instanceof Rectilinear);
        if (grid.cells() instanceof Rectilinear cells) {
            out.writeDoubles(cells.x());
            out.writeDoubles(cells.y());
            out.writeDoubles(cells.xBounds());
            out.writeDoubles(cells.yBounds());
        } else if (grid.cells() instanceof Polygons cells) {
            out.writeDoubles(cells.nodeX());
            out.writeDoubles(cells.nodeY());
            out.writeInts(cells.cellStart());
            out.writeInts(cells.cellNodes());
        }
        out.writeInts(grid.shape());
        saveOptional(out, grid.centreX());
        saveOptional(out, grid.centreY());
        saveMask(out, grid.mask());
        saveOptional(out, grid.northAngle());
    }

    private static GridDefinition loadGrid(SnapshotReader in) {
        Surface surface = Surface.valueOf(in.readText());
        GridDefinition.Cells cells = in.readBoolean()
                ? new Rectilinear(in.readDoubles(), in.readDoubles(), in.readDoubles(), in.readDoubles())
                : new Polygons(in.readDoubles(), in.readDoubles(), in.readInts(), in.readInts());
        return new GridDefinition(
                surface, cells, in.readInts(), loadOptional(in), loadOptional(in), loadMask(in), loadOptional(in));
    }

    private static void saveOptional(SnapshotWriter out, double @Nullable [] values) {
        out.writeBoolean(values != null);
        if (values != null) {
            out.writeDoubles(values);
        }
    }

    private static double @Nullable [] loadOptional(SnapshotReader in) {
        return in.readBoolean() ? in.readDoubles() : null;
    }

    private static void saveMask(SnapshotWriter out, boolean @Nullable [] mask) {
        out.writeBoolean(mask != null);
        if (mask != null) {
            byte[] flags = new byte[mask.length];
            for (int cell = 0; cell < flags.length; cell++) {
                flags[cell] = (byte) (mask[cell] ? 1 : 0);
            }
            out.writeBytes(flags);
        }
    }

    private static boolean @Nullable [] loadMask(SnapshotReader in) {
        if (!in.readBoolean()) {
            return null;
        }
        byte[] flags = in.readBytes();
        boolean[] mask = new boolean[flags.length];
        for (int cell = 0; cell < flags.length; cell++) {
            mask[cell] = flags[cell] != 0;
        }
        return mask;
    }
}
