/**
 * Serves any {@link org.spindrift.coupling.Component} over gRPC. Start at {@link org.spindrift.server.ComponentServer}.
 */
package org.spindrift.server;
