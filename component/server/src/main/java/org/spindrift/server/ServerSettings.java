package org.spindrift.server;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;

/**
 * How a server is set up.
 *
 * @param port 0 picks a free one
 * @param root the folder that holds every file that clients may name
 * @param checkpoints the folder for the checkpoints of instances, made when the first is written; or null to keep
 *     instances in memory until they are finalized or the server stops
 * @param metrics where Prometheus finds the metrics, or null for nowhere
 */
public record ServerSettings(
        int port,
        Path root,
        Access access,
        Limits limits,
        @Nullable Path checkpoints,
        @Nullable InetSocketAddress metrics) {
    public ServerSettings {
        if (port < 0 || port > 65_535) {
            throw new InputException("--port is " + port + "; give 1 to 65535, or 0 for any free port.");
        }
        if (metrics != null && !metrics.getAddress().isLoopbackAddress() && !access.insecure()) {
            throw new InputException("--metrics-host " + metrics.getHostString()
                    + " is beyond loopback, and the metrics have neither TLS nor tokens;"
                    + " give --insecure if you trust the network.");
        }
    }

    /** Returns settings for a free port on loopback, with the default limits and neither checkpoints nor metrics. */
    public static ServerSettings loopback(Path root) {
        return new ServerSettings(0, root, Access.loopback(), Limits.defaults(), null, null);
    }

    public ServerSettings withAccess(Access rules) {
        return new ServerSettings(port, root, rules, limits, checkpoints, metrics);
    }

    public ServerSettings withLimits(Limits most) {
        return new ServerSettings(port, root, access, most, checkpoints, metrics);
    }

    public ServerSettings withCheckpoints(Path folder) {
        return new ServerSettings(port, root, access, limits, folder, metrics);
    }

    public ServerSettings withMetrics(InetSocketAddress address) {
        return new ServerSettings(port, root, access, limits, checkpoints, address);
    }
}
