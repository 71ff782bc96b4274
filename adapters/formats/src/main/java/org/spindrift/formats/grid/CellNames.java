package org.spindrift.formats.grid;

/** The names of the variables and dimensions of a {@link CellTable} in one of the three places where it occurs. */
public record CellNames(
        String cells,
        String corners,
        String rank,
        String shape,
        String centreX,
        String centreY,
        String cornerX,
        String cornerY,
        String mask,
        String area,
        String fraction) {

    public static final CellNames SCRIP_GRID = scrip("");
    public static final CellNames SCRIP_SOURCE = scrip("src_");
    public static final CellNames SCRIP_DESTINATION = scrip("dst_");
    public static final CellNames ESMF_SOURCE = esmf("src_", "_a");
    public static final CellNames ESMF_DESTINATION = esmf("dst_", "_b");

    private static CellNames scrip(String side) {
        String grid = side + "grid_";
        return new CellNames(
                grid + "size",
                grid + "corners",
                grid + "rank",
                grid + "dims",
                grid + "center_lon",
                grid + "center_lat",
                grid + "corner_lon",
                grid + "corner_lat",
                grid + "imask",
                grid + "area",
                grid + "frac");
    }

    private static CellNames esmf(String side, String letter) {
        return new CellNames(
                "n" + letter,
                "nv" + letter,
                side + "grid_rank",
                side + "grid_dims",
                "xc" + letter,
                "yc" + letter,
                "xv" + letter,
                "yv" + letter,
                "mask" + letter,
                "area" + letter,
                "frac" + letter);
    }
}
