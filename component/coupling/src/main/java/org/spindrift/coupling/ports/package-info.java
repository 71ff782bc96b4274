/**
 * Where other code plugs in. A model with one value per cell implements {@link org.spindrift.coupling.ports.CellModel}
 * and gets the clock, checks, regridding, means and snapshots of a component.
 */
package org.spindrift.coupling.ports;
