/** Files of nodes and faces: UGRID, ESMF mesh, MPAS, fort.14 and gr3, Gmsh, and FESOM text. */
package org.spindrift.formats.mesh;
