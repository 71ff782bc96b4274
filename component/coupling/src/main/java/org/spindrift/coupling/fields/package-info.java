/** The one table of fields, with their names, units, signs, plausible ranges and default mappings. */
package org.spindrift.coupling.fields;
