package org.magpipe.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Stands before a server on loopback and closes each connection past a number, as a firewall or a hosted server does. */
public final class ConnectionLimit implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Semaphore places;
    private final int serverPort;

    public ConnectionLimit(int serverPort, int most) throws IOException {
        this.serverPort = serverPort;
        this.places = new Semaphore(most);
        threads.submit(this::accept);
    }

    public int port() {
        return door.getLocalPort();
    }

    private Void accept() throws IOException {
        while (true) {
            Socket client = door.accept();
            if (places.tryAcquire()) {
                threads.submit(() -> pass(client));
            } else {
                client.close();
            }
        }
    }

    private long pass(Socket client) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            threads.submit(() -> {
                try (client) {
                    return server.getInputStream().transferTo(client.getOutputStream());
                }
            });
            return client.getInputStream().transferTo(server.getOutputStream());
        } finally {
            places.release();
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        threads.shutdownNow();
    }
}
