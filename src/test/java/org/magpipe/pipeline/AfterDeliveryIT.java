package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import jakarta.jms.JMSSecurityRuntimeException;
import jakarta.jms.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.broker.QueueStats;
import org.magpipe.broker.Queues;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Stock;
import org.magpipe.report.Views;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;

/** Named consumers, resending, withdrawing and receipts, through the command line and a real broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AfterDeliveryIT {
    private Served served;
    private Drop drop;
    private int resources;
    private String printed;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, JMSException {
        drop = Drop.at(folder.resolve("drop"));
        Path home = folder.resolve("home");
        assertThat(addUser(home, "teca", "consumer")).as(printed).isZero();
        served = new Served(home, Map.of("zones.z.path", drop.root().toString()));
    }

    @AfterAll
    void stop() throws JMSException {
        served.close();
    }

    private int addUser(Path home, String name, String role, String... more) {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream((NamedUsers.PASSWORD + "\n").getBytes(UTF_8)));
        try {
            return run(
                    home,
                    Stream.concat(Stream.of("user", "add", name, "--role", role), Stream.of(more))
                            .toArray(String[]::new));
        } finally {
            System.setIn(keyboard);
        }
    }

    private int run(Path home, String... words) {
        StringWriter text = new StringWriter();
        int status = Magpipe.run(
                new PrintWriter(text),
                new PrintWriter(text),
                Stream.concat(Stream.of(words), Stream.of("--home", home.toString(), "--set", "language=en"))
                        .toArray(String[]::new));
        printed = text.toString();
        return status;
    }

    private int run(String... words) {
        return run(served.home, words);
    }

    private String deliver() throws IOException {
        String id = Drop.bid(++resources);
        upload(drop, id);
        served.await("z", id, State.DELIVERED);
        return id;
    }

    private JMSContext connect(Served to, String user) {
        return new ActiveMQConnectionFactory("tcp://127.0.0.1:" + to.service.brokerPort())
                .createContext(user, NamedUsers.PASSWORD);
    }

    /** The next message about that resource, as its revision and whether it was sent again. */
    private String next(String user, String queue, String id) throws JMSException {
        try (JMSContext broker = connect(served, user)) {
            Message message = broker.createConsumer(broker.createQueue(queue), "magId = '" + id + "'")
                    .receive(Inbox.PATIENCE.toMillis());
            return message.getIntProperty("magRevision") + (message.getBooleanProperty("magResent") ? " again" : "");
        }
    }

    private long depth(Served of, String queue) throws IOException {
        return QueueStats.read(of.service.broker(), List.of(queue)).get(0).depth();
    }

    private boolean mayRead(String user, String queue) {
        try (JMSContext broker = connect(served, user)) {
            broker.createBrowser(broker.createQueue(queue)).getEnumeration();
            broker.createConsumer(broker.createQueue(queue), "1 = 0").close();
            return true;
        } catch (JMSSecurityRuntimeException | JMSSecurityException refused) {
            return false;
        } catch (JMSException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void eachRoleReadsItsOwnQueuesAndNobodySends() throws IOException {
        for (Role role : Role.values()) {
            NamedUsers.add(served.service.ledger(), "any-" + role.label(), role);
        }
        NamedUsers.add(served.service.ledger(), "zoned-operator", Role.OPERATOR, "z");
        NamedUsers.add(served.service.ledger(), "elsewhere", Role.CONSUMER, "other");
        List<String> queues = Stream.concat(
                        Queues.ALL.stream(),
                        Stream.of(
                                "mag.outbound.teca",
                                "mag.outbound.any-consumer",
                                "mag.withdrawn.any-consumer",
                                "mag.outbound.elsewhere"))
                .toList();
        String id = deliver();
        Inbox.until("the new queues", () -> depth(served, "mag.outbound.any-consumer") > 0);
        Map<String, List<String>> readable = Map.of(
                "any-operator",
                Queues.ALL.stream().filter(queue -> !queue.equals(Queues.WORK)).toList(),
                "any-consumer",
                List.of("mag.outbound.any-consumer", "mag.withdrawn.any-consumer"),
                "elsewhere",
                List.of("mag.outbound.elsewhere"));
        readable.forEach((user, own) -> assertThat(queues.stream().filter(queue -> mayRead(user, queue)))
                .as(user)
                .containsExactlyElementsOf(own));
        for (String user : List.of("any-reviewer", "any-depositor", "any-monitor", "zoned-operator")) {
            assertThat(mayRead(user, Queues.OUTBOUND)).as(user).isFalse();
        }
        assertThat(mayRead("any-consumer", "mag.outbound.teca::mag.outbound.teca"))
                .isFalse();
        try (JMSContext broker = connect(served, "teca")) {
            assertThatThrownBy(() -> broker.createProducer().send(broker.createQueue("mag.outbound.teca"), id))
                    .isInstanceOf(JMSSecurityRuntimeException.class);
        }
        assertThat(depth(served, "mag.outbound.elsewhere")).isZero();
        assertThat(run("user", "remove", "any-consumer")).isZero();
        Inbox.until("its queue gone", () -> depth(served, "mag.outbound.any-consumer") == 0);
        assertThat(run("user", "list")).isZero();
        assertThat(printed).containsPattern("elsewhere +consumer +other").doesNotContain("any-consumer");
    }

    @Test
    void resendKeepsTheRevisionAndCanTellOneConsumerAlone() throws IOException, JMSException {
        Instant before = Instant.now();
        String id = deliver();
        assertThat(next("teca", "mag.outbound.teca", id)).isEqualTo("1");
        assertThat(run("resend", "--since", before.toString(), "--consumer", "teca"))
                .as(printed)
                .isZero();
        assertThat(printed).contains("1 package");
        assertThat(next("teca", "mag.outbound.teca", id)).isEqualTo("1 again");
        assertThat(served.inbox.on(Queues.OUTBOUND, id)).hasSize(1);
        assertThat(run("resend", id)).isZero();
        assertThat(served.inbox.await(Queues.OUTBOUND, id, 2).revision()).isEqualTo(1);
        assertThat(run("resend", id, "--consumer", "nobody")).isEqualTo(2);
    }

    @Test
    void withdrawnPackageComesBackOnlyByReplay() throws IOException, JMSException {
        String id = deliver();
        assertThat(next("teca", "mag.outbound.teca", id)).isEqualTo("1");
        assertThat(run("withdraw", id, "--reason", "Un altro disco"))
                .as(printed)
                .isZero();
        assertThat(next("teca", "mag.withdrawn.teca", id)).isEqualTo("1");
        ResourceView withdrawn = served.await("z", id, State.WITHDRAWN, LedgerCode.DELIVERED_WITHDRAWN);
        assertThat(List.of(run("resend", id), run("withdraw", id, "--reason", "twice"), run("status", id)))
                .containsExactly(1, 1, 0);
        Inbox.until(
                "the report",
                () -> Files.readString(drop.path("_reports/" + id + ".html")).contains("Un altro disco"));
        drop.text(id + ".csv", "id,inventory", id + "," + Math.abs(id.hashCode() % 100_000));
        assertThat(served.awaitRebuilt(withdrawn).state()).isEqualTo(State.WITHDRAWN);
        assertThat(run("replay", id)).isZero();
        assertThat(next("teca", "mag.outbound.teca", id)).isEqualTo("1 again");
    }

    @Test
    void refusalReachesTheReportAndAnAcceptanceEndsIt() throws IOException {
        String id = deliver();
        Ledger ledger = served.service.ledger();
        Ref ref = new Ref("z", new ResourceId(id));
        Filter unconfirmed = new Filter(null, null, null, id, false).with(null, Filter.Receipt.UNCONFIRMED);
        assertThat(ledger.deliveries().receive(ref, 2, true, "", "teca")).isFalse();
        ledger.deliveries().receive(ref, 1, false, "md5 errato", "teca");
        served.await("z", id, State.DELIVERED, LedgerCode.DELIVERED_REFUSED);
        Inbox.until(
                "the report",
                () -> Files.readString(drop.path("_reports/" + id + ".html")).contains("teca: md5 errato"));
        assertThat(ledger.search().count(unconfirmed)).isEqualTo(1);
        ledger.deliveries().receive(ref, 1, true, "", "teca");
        assertThat(ledger.search().count(unconfirmed)).isZero();
        assertThat(served.view("z", id).orElseThrow().findings())
                .extracting(Finding::code)
                .doesNotContain(LedgerCode.DELIVERED_REFUSED.id());
    }

    @Test
    void approvalByCodeListsFirstAndTakesOnlyThoseWithNoOtherReason() {
        Ledger ledger = served.service.ledger();
        ledger.zones().register("stock", "");
        ledger.zones().pause("stock", true, "operator");
        Ref sole = Stock.put(ledger, "stock", "SOLE", "Uno", null, Views.finding(Effect.REVIEW, "a"));
        Ref both = Stock.put(
                ledger,
                "stock",
                "BOTH",
                "Due",
                null,
                Views.finding(Effect.REVIEW, "a"),
                LedgerCode.REVIEW_RETURNED.at("BOTH", "").as(Effect.REVIEW));
        served.await("stock", "BOTH", State.REVIEW);
        served.await("stock", "SOLE", State.REVIEW);
        String code = Views.finding(Effect.REVIEW, "a").code();
        assertThat(run("approve", "--code", code)).isZero();
        assertThat(printed).contains("stock/SOLE", "--yes").doesNotContain("BOTH");
        assertThat(ledger.resources().verdict(sole)).contains(State.REVIEW);
        assertThat(run("approve", "--code", code, "--yes")).isZero();
        assertThat(Stream.of(sole, both).flatMap(ref -> ledger.resources().verdict(ref).stream()))
                .containsExactly(State.DELIVERED, State.REVIEW);
    }

    @Test
    void depositorNeedsAZoneAndNobodyTakesTheServicesOwnName() {
        assertThat(addUser(served.home, "tutti", "depositor")).isEqualTo(2);
        assertThat(addUser(served.home, "operator", "reviewer")).isEqualTo(2);
        assertThat(addUser(served.home, "a#b", "consumer")).isEqualTo(2);
    }

    @Test
    void withTheSharedQueuesOffOnlyWhatNoNamedConsumerGetsGoesThere(@TempDir Path home)
            throws IOException, JMSException {
        Drop covered = Drop.at(home.resolve("covered"));
        Drop uncovered = Drop.at(home.resolve("uncovered"));
        try (Served own = new Served(
                home,
                Map.of(
                        "queues.shared",
                        "false",
                        "zones.covered.path",
                        covered.root().toString(),
                        "zones.uncovered.path",
                        uncovered.root().toString()))) {
            NamedUsers.add(own.service.ledger(), "teca", Role.CONSUMER, "covered");
            upload(covered, "A1");
            upload(uncovered, "B1");
            own.await("covered", "A1", State.DELIVERED);
            own.inbox.await(Queues.OUTBOUND, "B1", 1);
            assertThat(depth(own, "mag.outbound.teca")).isEqualTo(1);
            assertThat(own.inbox.on(Queues.OUTBOUND, "A1")).isEmpty();
        }
    }

    private static void upload(Drop to, String id) throws IOException {
        to.dump(id + ".mrc", Drop.record(id, "Romanze", 2)).folder(id, 2);
    }

    @Test
    void guessesAtTheBrokerAreThrottled(@TempDir Path home) throws IOException, JMSException {
        Drop zone = Drop.at(home.resolve("drop"));
        try (Served own = new Served(
                        home,
                        Map.of(
                                "zones.z.path",
                                zone.root().toString(),
                                "broker.user",
                                "shared",
                                "broker.password",
                                NamedUsers.PASSWORD));
                ActiveMQConnectionFactory factory =
                        new ActiveMQConnectionFactory("tcp://127.0.0.1:" + own.service.brokerPort())) {
            factory.createConnection("shared", NamedUsers.PASSWORD).close();
            for (int guess = 0; guess < 10; guess++) {
                assertThatThrownBy(() -> factory.createConnection("shared", "wrong"))
                        .isInstanceOf(JMSSecurityException.class);
            }
            assertThatThrownBy(() -> factory.createConnection("shared", NamedUsers.PASSWORD))
                    .isInstanceOf(JMSSecurityException.class);
            upload(zone, "A1");
            assertThat(own.inbox.await(Queues.OUTBOUND, "A1", 1).revision()).isEqualTo(1);
        }
    }
}
