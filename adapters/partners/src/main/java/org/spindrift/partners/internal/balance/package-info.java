/** The energy and moisture balance atmosphere. */
package org.spindrift.partners.internal.balance;
