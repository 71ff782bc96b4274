package org.spindrift.ocean.internal.state;

import org.spindrift.ocean.internal.element.ElementMesh;
import org.spindrift.ocean.internal.element.ReferenceElement;

/**
 * A piece of the equations that works on all layers of one element at a time. It owns scratch space, so one instance
 * serves one thread. The class itself is the general form, for any reference element; where time is spent, a subclass
 * in the simd package does the same for linear triangles in vectors.
 */
public abstract class Term {
    protected final Basin basin;
    protected final ElementMesh mesh;
    protected final ReferenceElement reference;
    protected final ColumnLayout layout;

    protected Term(Basin basin) {
        this.basin = basin;
        mesh = basin.mesh;
        reference = basin.reference;
        layout = basin.layout;
    }

    /** Returns scratch space with a column for each node of one element. */
    protected final double[] newNodeColumns() {
        return layout.newField(1);
    }

    /** Returns scratch space with a column for each edge point of one element. */
    protected final double[] newEdgeColumns() {
        return layout.newColumns(reference.edgePointCount());
    }
}
