package org.spindrift.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;

/** Holds the partners of one instance to the server's limits, whether they register or come in a snapshot. */
final class PartnerGrids implements AutoCloseable {
    /** A grid with its overlaps, weights and buffers, for each of its cells and of the component's. */
    private static final long BYTES_PER_CELL = 1000;

    private record Claim(long cells, Memory.Share memory) {}

    private final Resources resources;
    private final Component component;
    private final long ownCells;
    private final Map<String, Claim> claims = new HashMap<>();

    PartnerGrids(Resources resources, Component component) {
        this.resources = resources;
        this.component = component;
        this.ownCells = component.describe().grid().size();
    }

    /** Returns the size of a partner's grid, or of the component's own for any other name. */
    long cells(String partner) {
        Claim claim = claims.get(partner);
        return claim == null ? ownCells : claim.cells();
    }

    /** Connects a partner, whose grid is built only once there is room for it. */
    void connect(String name, long cells, Supplier<Partner> partner) {
        Map<String, Claim> added = new HashMap<>();
        try {
            claim(name, cells, added);
            component.connect(partner.get());
            keep(added);
        } finally {
            release(added);
        }
    }

    void restore(byte[] snapshot) {
        Map<String, Claim> added = new HashMap<>();
        try {
            component.restore(snapshot, partner -> {
                if (!partner.weights().isEmpty()) {
                    resources.root().admit(Path.of(partner.weights()));
                }
                claim(partner.name(), partner.grid().size(), added);
            });
            keep(added);
        } finally {
            release(added);
        }
        Map<String, Claim> gone = new HashMap<>(claims);
        component.describe().partners().forEach(gone::remove);
        claims.keySet().removeAll(gone.keySet());
        release(gone);
    }

    @Override
    public void close() {
        release(claims);
    }

    private void claim(String name, long cells, Map<String, Claim> added) {
        if (claims.containsKey(name) && cells(name) == cells) {
            return;
        }
        Claim claim = added.merge(
                name, new Claim(cells, resources.memory().share()), (first, again) -> new Claim(cells, first.memory()));
        resources.allowance(claim.memory()).claim("the grid of " + name, cells, BYTES_PER_CELL * (cells + ownCells));
    }

    /** Moves new claims among the lasting ones, and leaves in their place those that they replace. */
    private void keep(Map<String, Claim> added) {
        for (String name : Map.copyOf(added).keySet()) {
            added.compute(name, claims::put);
        }
    }

    private static void release(Map<String, Claim> some) {
        some.values().forEach(claim -> claim.memory().close());
        some.clear();
    }
}
