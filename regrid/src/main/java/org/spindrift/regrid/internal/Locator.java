package org.spindrift.regrid.internal;

import java.util.function.Supplier;

/** Keeps stencils to the points that lie in a usable cell. */
public final class Locator {
    private Locator() {}

    public static Supplier<Stencil> restrict(Intersection.Side source, Supplier<Stencil> stencils) {
        Geometry geometry = source.geometry();
        if (geometry instanceof BoxCells boxes) {
            BoxStencil lines = BoxStencil.of(boxes, source.usable());
            return () -> only(lines::covers, stencils.get());
        }
        PolygonIndex index = new PolygonIndex(geometry.polygons(), source.usable());
        return () -> {
            IntList scratch = new IntList();
            return only((x, y) -> index.cellAt(Vector.at(geometry.sphere(), x, y), scratch) >= 0, stencils.get());
        };
    }

    private interface Region {
        boolean covers(double x, double y);
    }

    private static Stencil only(Region region, Stencil stencil) {
        return (x, y, row) -> {
            if (region.covers(x, y)) {
                stencil.at(x, y, row);
            }
        };
    }
}
