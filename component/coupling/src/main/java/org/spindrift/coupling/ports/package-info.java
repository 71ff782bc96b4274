/**
 * What every component shares: the order of calls, the checks on what is put, time means and snapshots. A model with
 * one value per cell implements {@link org.spindrift.coupling.ports.CellModel} and gets all of it.
 */
package org.spindrift.coupling.ports;
