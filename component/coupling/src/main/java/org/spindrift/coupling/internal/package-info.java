/** What every component shares: the order of calls, the checks on what is put, and time means. Not for users. */
package org.spindrift.coupling.internal;
