/** Mesh generators: rectangles, whole spheres, and a world ocean cut to a relief. */
package org.spindrift.ocean.meshing;
