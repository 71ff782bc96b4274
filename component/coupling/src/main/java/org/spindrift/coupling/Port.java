package org.spindrift.coupling;

/**
 * A field that a component takes or gives.
 *
 * @param name the field's name in the field table, which is its CF standard name where it has one
 * @param required whether every window needs it; false for exports, and for imports that others can stand in for
 */
public record Port(String name, String unit, boolean required) {}
