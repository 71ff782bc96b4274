/** Components that drive the ocean. {@link org.spindrift.partners.Partners} builds them from a case. */
package org.spindrift.partners;
