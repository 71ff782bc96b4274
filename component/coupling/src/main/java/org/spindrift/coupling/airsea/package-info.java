/** Fluxes across the sea surface from the state of the air and the sea. */
package org.spindrift.coupling.airsea;
