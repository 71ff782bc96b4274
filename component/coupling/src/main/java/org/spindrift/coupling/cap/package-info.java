/** The ocean as a component: from partners' fields to its surface forcing and back, with the ledger between. */
package org.spindrift.coupling.cap;
