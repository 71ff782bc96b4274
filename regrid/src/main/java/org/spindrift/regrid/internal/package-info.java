/** The geometry and the kernels behind the public classes. Nothing here is meant for users. */
package org.spindrift.regrid.internal;
