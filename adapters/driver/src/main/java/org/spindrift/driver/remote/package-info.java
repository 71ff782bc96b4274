/** The gRPC client as a {@link org.spindrift.coupling.Component}. */
package org.spindrift.driver.remote;
