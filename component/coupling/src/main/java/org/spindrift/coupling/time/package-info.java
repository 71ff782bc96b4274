/** Exact model time in the calendars of the CF conventions. */
package org.spindrift.coupling.time;
