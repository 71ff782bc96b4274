/**
 * The {@link org.spindrift.coupling.Component} interface and the values that cross it. A partner connects its grid,
 * then loops over put, advance and get.
 */
package org.spindrift.coupling;
