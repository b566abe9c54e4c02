package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.magpipe.finding.Code;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.ResourceView;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** A service in this JVM, on free ports, quick to poll, with an ingest system on its queues. */
final class Served implements AutoCloseable {
    final Service service;
    final Inbox inbox;
    final Path home;

    Served(Path home, Map<String, String> more) throws IOException, JMSException {
        this(home, more, context -> {});
    }

    Served(Path home, Map<String, String> more, Consumer<CamelContext> prepare) throws IOException, JMSException {
        this.home = home;
        service = Service.start(Settings.of(settings(more)), home, prepare);
        inbox = service.brokerPort() == 0
                ? null
                : new Inbox(
                        service.brokerPort(),
                        service.settings().get(Keys.BROKER_USER),
                        service.settings().get(Keys.BROKER_PASSWORD));
    }

    static Map<String, String> settings(Map<String, String> more) {
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "0",
                "intake.poll",
                "50ms",
                "intake.quiet-period",
                "400ms",
                "language",
                "en"));
        settings.putAll(more);
        return settings;
    }

    /** Waits until the resource is in that state with nothing left to build, and with these findings among its own. */
    ResourceView await(String zone, String id, State state, Code... codes) {
        AtomicReference<ResourceView> seen = new AtomicReference<>();
        try {
            Inbox.until(id + " " + state, () -> {
                seen.set(view(zone, id).orElse(null));
                return seen.get().state() == state
                        && !seen.get().rebuilding()
                        && seen.get().findings().stream()
                                .map(Finding::code)
                                .toList()
                                .containsAll(Stream.of(codes).map(Code::id).toList());
            });
        } catch (RuntimeException e) {
            throw new AssertionError(
                    seen.get() + " with faults " + service.faults().open(), e);
        }
        return seen.get();
    }

    /** Waits until the resource has been built again since it was seen as {@code before}, and all is announced. */
    ResourceView awaitRebuilt(ResourceView before) {
        Inbox.until("a rebuild", () -> {
            ResourceView now = service.ledger().resources().find(before.ref()).orElseThrow();
            return now.inputs() > before.inputs()
                    && !now.rebuilding()
                    && service.transfers().active().stream()
                            .noneMatch(transfer ->
                                    transfer.zone().equals(before.ref().zone()))
                    && service.ledger().outbox().size() == 0;
        });
        return service.ledger().resources().find(before.ref()).orElseThrow();
    }

    Optional<ResourceView> view(String zone, String id) {
        return service.ledger().resources().find(new Ref(zone, new ResourceId(id)));
    }

    /** What the console shows a user of {@link NamedUsers}. */
    String page(String user, String address) throws IOException, InterruptedException {
        String login = Base64.getEncoder().encodeToString((user + ":" + NamedUsers.PASSWORD).getBytes(UTF_8));
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(service.consoleUri().resolve("/" + address))
                                .header("Authorization", "Basic " + login)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }

    void awaitFault(String subject) {
        Inbox.until(
                "a fault in " + subject,
                () -> service.faults().open().stream()
                        .anyMatch(fault -> fault.subject().startsWith(subject)));
    }

    @Override
    public void close() throws JMSException {
        if (inbox != null) {
            inbox.close();
        }
        service.close();
    }
}
