package org.magpipe.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import jakarta.jms.QueueBrowser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.magpipe.cli.Magpipe;
import org.magpipe.console.RouteList;
import org.magpipe.finding.State;
import org.magpipe.pipeline.Service;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** What a running service shows to other programs: the fields of its JSON, its messages' properties, its routes and its beans. */
final class ServiceSurface {
    private final List<String> lines = new ArrayList<>();
    private final Service service;

    private ServiceSurface(Service service) {
        this.service = service;
    }

    static Stream<String> lines(Path root) throws Exception {
        Drop drop = Drop.at(root.resolve("zone"))
                .dump(
                        "export.mrc",
                        Drop.record(Drop.bid(1), "Romanze", 2),
                        Drop.record(Drop.bid(2), "Ideale", 0),
                        Drop.record(Drop.bid(3), "Romanze", 2))
                .folder(Drop.bid(1), 2)
                .folder(Drop.bid(2), 1)
                .folder(Drop.bid(3), 1)
                .text(Drop.trackPath(Drop.bid(3), 2), "not audio")
                .folder(Drop.bid(4), 2)
                .text("note.txt", "stray");
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(Map.of(
                "sftp.enabled",
                "false",
                "broker.port",
                "0",
                "http.port",
                "0",
                "intake.poll",
                "50ms",
                "intake.quiet-period",
                "200ms",
                "zones.z.path",
                drop.root().toString()));
        AtomicReference<CamelContext> camel = new AtomicReference<>();
        try (Service service = Service.start(Settings.of(settings), root.resolve("home"), camel::set)) {
            Inbox.until(
                    "every state",
                    () -> Stream.of(State.values())
                                    .filter(state -> service.ledger()
                                                    .statistics()
                                                    .totals()
                                                    .count(state)
                                            == 1)
                                    .count()
                            == 4);
            service.ledger().work().setAside(new Ref("z", new ResourceId(Drop.bid(4))), "for the test", true);
            Inbox.until(
                    "all is sent and reported",
                    () -> service.ledger().outbox().size() == 0
                            && new ObjectMapper()
                                            .readTree(drop.path("_reports/report.json")
                                                    .toFile())
                                            .get("resources")
                                            .size()
                                    == 4
                            && Files.exists(drop.path("_reports/" + Drop.bid(3) + ".json")));
            ServiceSurface surface = new ServiceSurface(service);
            surface.fields("report.json", Files.readString(drop.path("_reports/report.json")));
            surface.fields("ID.json", Files.readString(drop.path("_reports/" + Drop.bid(3) + ".json")));
            surface.status(root.resolve("home"));
            surface.http();
            surface.messages();
            surface.camel(camel.get());
            return surface.lines.stream();
        }
    }

    private void status(Path home) throws IOException {
        for (List<String> id : List.of(List.<String>of(), List.of(Drop.bid(2)))) {
            StringWriter out = new StringWriter();
            Magpipe.run(
                    new PrintWriter(out),
                    new PrintWriter(out),
                    Stream.concat(Stream.of("status", "--json", "--home", home.toString()), id.stream())
                            .toArray(String[]::new));
            fields(id.isEmpty() ? "status --json" : "status ID --json", out.toString());
        }
    }

    private void http() throws Exception {
        RouteList.of(service).forEach(route -> lines.add("http " + route));
        for (String path :
                List.of("api/status", "api/resources", "api/dead-letters", "api/resources/z/" + Drop.bid(2))) {
            fields("/" + path.replace(Drop.bid(2), "ID"), get(path));
        }
        lines.add("/api/resources.csv starts "
                + get("api/resources.csv")
                        .replace("\uFEFF", "")
                        .lines()
                        .findFirst()
                        .orElseThrow());
        get("metrics")
                .lines()
                .filter(line -> line.startsWith("# TYPE magpipe_"))
                .forEach(line -> lines.add("metric " + line.substring("# TYPE ".length())));
    }

    private String get(String path) throws Exception {
        String login = service.settings().get(Keys.HTTP_USER) + ":"
                + service.settings().get(Keys.HTTP_PASSWORD);
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(service.consoleUri().resolve(path))
                                .header(
                                        "Authorization",
                                        "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private void messages() throws Exception {
        try (JMSContext jms = service.broker().createContext()) {
            for (String queue : List.of("mag.outbound", "mag.review", "mag.rejected", "mag.dead")) {
                try (QueueBrowser browser = jms.createBrowser(jms.createQueue(queue))) {
                    Message message = (Message) browser.getEnumeration().nextElement();
                    for (Object name : Collections.list((java.util.Enumeration<?>) message.getPropertyNames())) {
                        if (name.toString().startsWith("mag")) {
                            lines.add(queue + " property " + name + " "
                                    + message.getObjectProperty(name.toString())
                                            .getClass()
                                            .getSimpleName());
                        }
                    }
                    String body = message.getBody(String.class);
                    if (body.startsWith("{")) {
                        fields(queue + " body", body);
                    }
                }
            }
        }
    }

    private void camel(CamelContext camel) {
        List<Class<?>> promised = JavaSurface.publicTypes();
        camel.getRegistry().findByTypeWithName(Object.class).forEach((name, bean) -> {
            if (promised.contains(bean.getClass())) {
                lines.add("bean " + name + " "
                        + JavaSurface.shorten(bean.getClass().getName()));
            }
        });
        camel.getRoutes().stream()
                .map(route -> route.getEndpoint().getEndpointUri())
                .filter(uri -> uri.startsWith("direct:"))
                .forEach(uri -> lines.add("camel " + uri));
    }

    private void fields(String document, String json) throws IOException {
        fields(document + " ", new ObjectMapper().readTree(json));
    }

    private void fields(String path, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> fields(path + "[]", item));
        } else if (node.isObject()) {
            node.properties().forEach(field -> fields(path + "." + field.getKey(), field.getValue()));
        } else if (!node.isNull()) {
            lines.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
