package org.spindrift.formats.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spindrift.formats.mesh.MeshFile;
import org.spindrift.regrid.Grid;

/**
 * A grid, and how it was found.
 *
 * @param format such as "SCRIP" or "CF curvilinear"
 * @param notes what the reader had to assume, as sentences; {@link Grid#notes()} has what was odd about the cells
 * @param mesh the nodes and faces, for formats that have them
 */
public record GridFile(String format, Grid grid, List<String> notes, Optional<MeshFile> mesh) {
    public GridFile {
        notes = List.copyOf(notes);
    }

    GridFile(String format, Grid grid, List<String> notes) {
        this(format, grid, notes, Optional.empty());
    }

    /** Tells whether the file leaves open if its coordinates are degrees or metres. */
    public boolean isSurfaceAmbiguous() {
        return mesh.isPresent() && mesh.get().isGeometryAmbiguous();
    }

    /** Returns the same grid with one more note. */
    public GridFile withNote(String note) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new GridFile(format, grid, all, mesh);
    }
}
