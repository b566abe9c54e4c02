package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain HTTP with the headers that a test chooses. It follows no redirect and keeps no cookie. */
record Client(HttpClient http, URI base, Map<String, String> headers) {
    private static final HttpClient PLAIN =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), UTF_8);
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(response.body());
        }

        /** The value of the page's first form field of that name. */
        String field(String name) {
            return Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)\"")
                    .matcher(text())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
        }
    }

    static Client of(URI base) {
        return new Client(PLAIN, base, Map.of());
    }

    Client with(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Client(http, base, more);
    }

    Client basic(String user, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    Answer get(String address) {
        return send(HttpRequest.newBuilder(base.resolve(address)));
    }

    Answer head(String address) {
        return send(HttpRequest.newBuilder(base.resolve(address)).method("HEAD", HttpRequest.BodyPublishers.noBody()));
    }

    /** The fields are names and values in turn. */
    Answer post(String address, String... fields) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(address));
        if (fields.length > 0) {
            request.header("Content-Type", "application/x-www-form-urlencoded");
        }
        String form = IntStream.range(0, fields.length)
                .mapToObj(i -> (i == 0 ? "" : i % 2 == 0 ? "&" : "=") + java.net.URLEncoder.encode(fields[i], UTF_8))
                .collect(Collectors.joining());
        return send(request.POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    private Answer send(HttpRequest.Builder request) {
        headers.forEach(request::setHeader);
        try {
            return new Answer(http.send(
                    request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
