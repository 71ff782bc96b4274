/** Grids for regridding, from any file of cells or coordinates, or from a shorthand such as {@code r360x180}. */
package org.spindrift.formats.grid;
