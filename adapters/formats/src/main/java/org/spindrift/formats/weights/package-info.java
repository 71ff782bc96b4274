/** Weight files in the ESMF (NCAR-CSM) and SCRIP layouts, and the cache of computed weights. */
package org.spindrift.formats.weights;
