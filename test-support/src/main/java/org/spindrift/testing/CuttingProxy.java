package org.spindrift.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A TCP proxy between two loopback ports that resets connections part-way through.
 *
 * <p>For each connection the seed picks a direction and a number of bytes; the connection is reset when that many have
 * passed. So some cuts break a request in the middle, and others lose the answer to a request that was carried out.
 */
public final class CuttingProxy implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final long NEVER = Long.MAX_VALUE;

    private final ServerSocket listener = new ServerSocket(0, 50, LOOPBACK);
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger cuts = new AtomicInteger();
    private final Random random;
    private final int mostCuts;
    private final int mostBytes;
    private volatile int serverPort;

    /**
     * Starts the proxy on a free port.
     *
     * @param mostCuts how many connections to cut; later ones are left alone
     * @param mostBytes the most that passes in the chosen direction before a cut; make it more than the largest call
     */
    public CuttingProxy(int serverPort, long seed, int mostCuts, int mostBytes) throws IOException {
        this.serverPort = serverPort;
        this.random = new Random(seed);
        this.mostCuts = mostCuts;
        this.mostBytes = mostBytes;
        start(this::accept);
    }

    /** Returns the port that clients connect to. */
    public int port() {
        return listener.getLocalPort();
    }

    /** Returns how many connections have been cut. */
    public int cuts() {
        return cuts.get();
    }

    /** Sends new connections to another port, as after a restart of the server. */
    public void redirect(int newServerPort) {
        serverPort = newServerPort;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        open.forEach(this::reset);
    }

    private void accept() {
        try {
            while (true) {
                relay(listener.accept());
            }
        } catch (IOException closed) {
            open.forEach(this::reset);
        }
    }

    private void relay(Socket client) {
        open.add(client);
        try {
            Socket server = new Socket(LOOPBACK, serverPort);
            open.add(server);
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            boolean cutRequest = random.nextBoolean();
            // The square favours short lives, which end among the small messages that acknowledge a call.
            long life = 1 + (long) (mostBytes * Math.pow(random.nextDouble(), 2));
            start(() -> copy(client, server, cutRequest ? life : NEVER));
            start(() -> copy(server, client, cutRequest ? NEVER : life));
        } catch (IOException serverIsDown) {
            reset(client);
        }
    }

    private void copy(Socket from, Socket to, long life) {
        byte[] buffer = new byte[1 << 16];
        long left = life;
        try {
            InputStream in = from.getInputStream();
            OutputStream out = to.getOutputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (count >= left && cuts.getAndUpdate(done -> Math.min(done + 1, mostCuts)) < mostCuts) {
                    out.write(buffer, 0, (int) left - 1);
                    return;
                }
                out.write(buffer, 0, count);
                left = count >= left ? NEVER : left - count;
            }
        } catch (IOException ignored) {
            // One side has gone, and the other follows below.
        } finally {
            reset(from);
            reset(to);
        }
    }

    private void reset(Socket socket) {
        open.remove(socket);
        try (socket) {
            socket.setSoLinger(true, 0);
        } catch (IOException ignored) {
            // It was closed already.
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "cutting-proxy");
        thread.setDaemon(true);
        thread.start();
    }
}
