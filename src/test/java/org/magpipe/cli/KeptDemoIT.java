package org.magpipe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.EnumSet;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.State;

class KeptDemoIT {
    private final StringWriter said = new StringWriter();

    private int demo(String... options) {
        String[] arguments = Stream.concat(Stream.of("demo", "--set", "language=en"), Stream.of(options))
                .toArray(String[]::new);
        return Magpipe.run(new PrintWriter(said), new PrintWriter(said), arguments);
    }

    @Test
    void aKeptDemoHasEveryStateBehindThePrintedLoginAndLeavesNothing() throws Exception {
        FutureTask<Integer> status = new FutureTask<>(() -> demo("--keep"));
        Thread running = new Thread(status);
        running.start();
        try {
            await().atMost(Duration.ofMinutes(4))
                    .until(() -> status.isDone() || said.toString().contains("Ctrl-C"));
            Matcher console = printed("Console +(\\S+) +user (\\S+), password (\\S+)");
            String login =
                    Base64.getEncoder().encodeToString((console.group(2) + ":" + console.group(3)).getBytes(UTF_8));
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(console.group(1)).resolve("/api/resources"))
                    .header("Authorization", "Basic " + login)
                    .build();
            String resources = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofString())
                    .body();
            assertThat(EnumSet.complementOf(EnumSet.of(State.WITHDRAWN)))
                    .allSatisfy(state -> assertThat(resources).contains('"' + state.label() + '"'));
        } finally {
            running.interrupt();
        }
        assertThat(status.get()).isZero();
        assertThat(Path.of(printed("Home +(.+)").group(1))).doesNotExist();
    }

    private Matcher printed(String regex) {
        Matcher line = Pattern.compile(regex).matcher(said.toString());
        assertThat(line.find()).as("%s", said).isTrue();
        return line;
    }
}
