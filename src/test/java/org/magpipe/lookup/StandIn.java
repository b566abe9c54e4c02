package org.magpipe.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers on loopback as MusicBrainz's disc look-up does. */
public final class StandIn implements AutoCloseable {
    public record Request(long nanos, String address, String userAgent) {}

    public record Reply(int status, String body, long delayMillis) {}

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    public volatile Function<String, Reply> replies = address -> new Reply(404, "{}", 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public StandIn() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/ws/2/discid/", exchange -> {
            String address = exchange.getRequestURI().toString();
            requests.add(new Request(
                    System.nanoTime(), address, exchange.getRequestHeaders().getFirst("User-Agent")));
            Reply reply = replies.apply(address);
            LockSupport.parkNanos(reply.delayMillis() * 1_000_000);
            byte[] body = reply.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/ws/2";
    }

    public static String releases(String... releases) {
        return "{\"releases\":[" + String.join(",", releases) + "]}";
    }

    /** One disc, whose tracks all have this many sectors. */
    public static String release(String album, String barcode, int sectors, String... titles) {
        return """
        {"id":"%s","title":"%s","barcode":"%s","artist-credit":[{"name":"Tosti"}],
         "media":[{"discs":[{"offsets":%s,"sectors":%d}],"tracks":[%s]}]}""".formatted(
                        album + barcode,
                        album,
                        barcode,
                        IntStream.range(0, titles.length)
                                .mapToObj(i -> 150 + i * sectors)
                                .toList(),
                        150 + titles.length * sectors,
                        IntStream.range(0, titles.length)
                                .mapToObj(i -> "{\"position\":%d,\"title\":\"%s\"}".formatted(i + 1, titles[i]))
                                .collect(Collectors.joining(",")));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
