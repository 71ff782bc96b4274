package org.spindrift.ocean.meshing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Decides which triangles of a geodesic grid are ocean. */
final class Coastline {
    private final GeodesicGrid grid;
    private final Soundings soundings;
    private final BitSet ocean = new BitSet();
    private final BitSet inStraits = new BitSet();

    private Coastline(GeodesicGrid grid, Soundings soundings) {
        this.grid = grid;
        this.soundings = soundings;
    }

    /** Returns one body of triangles joined by their sides, whose coast never touches itself. */
    static BitSet oceanTriangles(GeodesicGrid grid, Soundings soundings, List<Strait> straits) {
        Coastline coastline = new Coastline(grid, soundings);
        coastline.floodWhatIsMostlyWater();
        coastline.open(straits);
        coastline.closeIsthmuses();
        int before;
        do {
            before = coastline.ocean.cardinality();
            coastline.removeDeadEnds();
            coastline.removeLakes();
            coastline.removeOnePointConnections();
        } while (coastline.ocean.cardinality() < before);
        return coastline.ocean;
    }

    private void floodWhatIsMostlyWater() {
        for (int triangle = 0; triangle < grid.triangleCount(); triangle++) {
            ocean.set(triangle, soundings.waterFraction(triangle) >= 0.5);
        }
    }

    private void open(List<Strait> straits) {
        straits.forEach(strait -> strait.triangles(grid).forEach(inStraits::set));
        ocean.or(inStraits);
    }

    /** Of two neighbours whose waters do not meet, the drier becomes land. */
    private void closeIsthmuses() {
        List<Integer> driestFirst = ocean.stream()
                .filter(triangle -> !inStraits.get(triangle))
                .boxed()
                .sorted(Comparator.comparingDouble(soundings::waterFraction))
                .toList();
        for (int triangle : driestFirst) {
            for (int side = 0; side < 3; side++) {
                int neighbour = grid.neighbour(triangle, side);
                if (ocean.get(neighbour) && !inStraits.get(neighbour) && !soundings.waterCrosses(triangle, side)) {
                    ocean.clear(triangle);
                }
            }
        }
    }

    /** No current can pass through a triangle with land on two sides. */
    private void removeDeadEnds() {
        for (int triangle : ocean.stream().toArray()) {
            int openSides = 0;
            for (int side = 0; side < 3; side++) {
                openSides += ocean.get(grid.neighbour(triangle, side)) ? 1 : 0;
            }
            ocean.set(triangle, openSides >= 2);
        }
    }

    private void removeLakes() {
        BitSet largest = new BitSet();
        BitSet unseen = (BitSet) ocean.clone();
        while (!unseen.isEmpty()) {
            BitSet basin = basinOf(unseen.nextSetBit(0));
            unseen.andNot(basin);
            largest = basin.cardinality() > largest.cardinality() ? basin : largest;
        }
        ocean.and(largest);
    }

    private BitSet basinOf(int start) {
        BitSet basin = new BitSet();
        Deque<Integer> front = new ArrayDeque<>();
        basin.set(start);
        front.add(start);
        while (!front.isEmpty()) {
            int triangle = front.remove();
            for (int side = 0; side < 3; side++) {
                int neighbour = grid.neighbour(triangle, side);
                if (ocean.get(neighbour) && !basin.get(neighbour)) {
                    basin.set(neighbour);
                    front.add(neighbour);
                }
            }
        }
        return basin;
    }

    /** Where two fans of ocean meet in a node alone, the lesser becomes land. */
    private void removeOnePointConnections() {
        for (int triangle : ocean.stream().toArray()) {
            for (int corner = 0; corner < 3; corner++) {
                if (ocean.get(triangle) && !ocean.get(grid.neighbour(triangle, corner))) {
                    fansAround(grid.corner(triangle, corner), triangle).stream()
                            .sorted(Comparator.comparingDouble(this::importance).reversed())
                            .skip(1)
                            .forEach(fan -> fan.forEach(ocean::clear));
                }
            }
        }
    }

    /** Returns the runs of ocean met in one anticlockwise turn round a node, from a triangle that begins one. */
    private List<List<Integer>> fansAround(int node, int first) {
        List<List<Integer>> fans = new ArrayList<>();
        boolean afterLand = true;
        int triangle = first;
        do {
            if (ocean.get(triangle)) {
                if (afterLand) {
                    fans.add(new ArrayList<>());
                }
                fans.get(fans.size() - 1).add(triangle);
            }
            afterLand = !ocean.get(triangle);
            triangle = grid.neighbour(triangle, grid.cornerAt(triangle, node) + 2);
        } while (triangle != first);
        return fans;
    }

    private double importance(List<Integer> fan) {
        double moreThanAnyFanOfOpenWater = 6;
        return fan.stream()
                .mapToDouble(triangle ->
                        inStraits.get(triangle) ? moreThanAnyFanOfOpenWater : soundings.waterFraction(triangle))
                .sum();
    }
}
