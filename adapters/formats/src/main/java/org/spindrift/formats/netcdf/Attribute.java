package org.spindrift.formats.netcdf;

/** A named text, or list of numbers, on a variable or a file. */
public sealed interface Attribute {
    String name();

    record Text(String name, String value) implements Attribute {}

    record Numbers(String name, DataType type, double[] values) implements Attribute {}
}
