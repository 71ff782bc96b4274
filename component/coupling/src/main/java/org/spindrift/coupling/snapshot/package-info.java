/** The versioned, checksummed bytes in which a component saves itself. */
package org.spindrift.coupling.snapshot;
