package org.spindrift.formats.netcdf;

/**
 * A named axis of a NetCDF file.
 *
 * @param unlimited whether this is a record dimension, along which the file grows
 */
public record Dimension(String name, int length, boolean unlimited) {}
