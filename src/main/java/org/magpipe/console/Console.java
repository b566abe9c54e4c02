package org.magpipe.console;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.time.Clock;
import javax.net.ssl.SSLContext;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.magpipe.secrets.Tls;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;

/** The HTTP server: the operator's pages, the API, metrics and health. */
public final class Console implements AutoCloseable {
    private static final int MOST_THREADS = 48;
    /** The form that labels a manuscript of 20,000 images fits. */
    private static final int LARGEST_FORM = 4_000_000;

    private final Javalin server;
    private final Patience patience;
    private final URI uri;

    private Console(Javalin server, Patience patience, URI uri) {
        this.server = server;
        this.patience = patience;
        this.uri = uri;
    }

    public static Console start(Running running) {
        Settings settings = running.settings();
        SSLContext tls = settings.get(Keys.HTTP_TLS) ? Tls.context(settings) : null;

        ServerSocketChannel socket = listen(settings.get(Keys.HTTP_HOST), settings.get(Keys.HTTP_PORT));
        Patience patience = new Patience();
        Desk desk = new Desk(running, patience);
        ProxyView proxy = ProxyView.of(settings);
        Javalin server = Javalin.start(config -> {
            configure(config);
            config.jetty.addConnector((jetty, http) -> {
                http.addCustomizer((request, headers) -> proxy.withoutPrefix(request));
                return connector(jetty, http, socket, tls);
            });
            Routes.add(config.routes, desk, new Gate(desk, Clock.systemUTC()));
        });
        return new Console(server, patience, address(settings, socket));
    }

    public int port() {
        return uri.getPort();
    }

    /** Ends with a slash. */
    public URI uri() {
        return uri;
    }

    @Override
    public void close() {
        patience.close();
        server.stop();
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = LARGEST_FORM;
        config.http.prefer405over404 = true;
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 4);
        threads.setName("console");
        config.jetty.threadPool = threads;
    }

    /** Bound here, not by Jetty, so that a port in use is one clear sentence and no stack trace. */
    private static ServerSocketChannel listen(String host, int port) {
        ServerSocketChannel socket = null;
        try {
            socket = ServerSocketChannel.open();
            return socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
        } catch (IOException e) {
            IOUtils.closeQuietly(socket);
            throw new UsageException("The console cannot listen on " + host + ":" + port + " (" + Causes.inOneLine(e)
                    + "). Stop what uses that port, or set another http.port or http.host.");
        }
    }

    private static ServerConnector connector(
            Server jetty, HttpConfiguration http, ServerSocketChannel socket, @Nullable SSLContext tls) {
        http.setSendServerVersion(false);
        SslContextFactory.Server certificate = null;
        if (tls != null) {
            certificate = new SslContextFactory.Server();
            certificate.setSslContext(tls);
            // A health check comes by address, not by the certificate's name.
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        ServerConnector connector = new ServerConnector(
                jetty, 1, 1, AbstractConnectionFactory.getFactories(certificate, new HttpConnectionFactory(http)));
        try {
            connector.open(socket);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    private static URI address(Settings settings, ServerSocketChannel socket) {
        String host = socket.socket().getInetAddress().isAnyLocalAddress() ? "localhost" : settings.get(Keys.HTTP_HOST);
        String bracketed = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        return URI.create((settings.get(Keys.HTTP_TLS) ? "https://" : "http://") + bracketed + ":"
                + socket.socket().getLocalPort() + "/");
    }
}
