package org.spindrift.formats.netcdf;

import java.io.IOException;

/** Where one variable's values lie. Values are counted in C order, and come back as they are stored. */
interface Storage {
    void read(long first, double[] into, int offset, int count) throws IOException;
}
