package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.mail.ZoneDigest;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.MailBox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.rig.Postgres;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Settings;

/** Digests and alerts, from a running service to a real SMTP server. */
class MailIT {
    private static final String ZONE = "civica@example.org";
    private static final String OPS = "ops@example.org";

    @TempDir
    Path root;

    private Map<String, String> settings(MailBox box, String host) throws IOException {
        Map<String, String> settings = box.settings(host);
        settings.putAll(Map.of(
                "zones.z.path",
                Drop.at(root.resolve("drop")).root().toString(),
                "zones.z.mail",
                ZONE,
                "zones.z.language",
                "it"));
        return settings;
    }

    private Drop upload(int number, String title) throws IOException {
        String id = Drop.bid(number);
        return Drop.at(root.resolve("drop"))
                .dump(id + ".mrc", Drop.record(id, title, 2))
                .ready(id + ".mrc")
                .folder(id, 2)
                .ready(id);
    }

    @Test
    void aDigestOutlastsAMailServerThatIsDownAndAKillAndTellsEachThingOnce() throws Exception {
        Path home = root.resolve("home");
        try (MailBox box = new MailBox("smtp")) {
            upload(1, "Di prima");
            try (Served served =
                    new Served(home, Map.of("zones.z.path", root.resolve("drop").toString()))) {
                served.await("z", Drop.bid(1), State.DELIVERED);
            }
            upload(2, "<b>Città</b> {{x}} {0}").folder(Drop.bid(3), 1).ready(Drop.bid(3));
            try (Worker killed = Worker.serving(home, settings(box, "127.0.0.1"))) {
                Inbox.until("a failed send", () -> killed.linesWith("Fault in mail server") > 0);
            }
            box.start();
            try (Served served = new Served(home, settings(box, "127.0.0.1"))) {
                Finding missing =
                        served.await("z", Drop.bid(3), State.WAITING).findings().get(0);
                Inbox.until(
                        "both resources",
                        () -> box.to(ZONE).toString().contains(Drop.bid(2))
                                && box.to(ZONE).toString().contains(Drop.bid(3)));
                assertThat(box.to(ZONE).toString())
                        .contains(
                                "<b>Città</b> {{x}} {0} (revisione 1)",
                                "Che cosa fare: " + missing.remedy().it())
                        .doesNotContain("Di prima");
                int before = box.to(ZONE).size();
                Commands.run(home, "replay", Drop.bid(3)).succeeded();
                upload(4, "Ultima");
                Inbox.until("the last resource", () -> box.to(ZONE).toString().contains("Ultima"));
                assertThat(box.to(ZONE).stream().skip(before))
                        .allSatisfy(mail -> assertThat(mail.body()).doesNotContain(Drop.bid(2), Drop.bid(3)));
                assertThat(box.all().get(0).getContentType()).startsWith("text/plain");
                assertThat(box.to(OPS)).isEmpty();
            }
        }
    }

    @Test
    void aZoneGetsOneDigestInItsTimeAlsoAcrossARestart() throws Exception {
        try (MailBox box = new MailBox("smtp").start()) {
            Map<String, String> settings = settings(box, "127.0.0.1");
            settings.put("mail.digest", "1h");
            upload(1, "Prima");
            try (Served served = new Served(root.resolve("home"), settings)) {
                box.await(ZONE, 1);
                upload(2, "Seconda");
                served.await("z", Drop.bid(2), State.DELIVERED);
            }
            try (Ledger ledger = Ledger.embedded(root.resolve("home"))) {
                Settings own = Settings.of(settings).forZone("z");
                ledger.digests().write("z", Duration.ofHours(1), new ZoneDigest("z", own));
                assertThat(ledger.mail().size()).isZero();
                ledger.digests().write("z", Duration.ZERO, new ZoneDigest("z", own));
                assertThat(ledger.mail().pending(9))
                        .singleElement()
                        .satisfies(mail -> assertThat(mail.body()).contains("Seconda"));
            }
        }
    }

    @Test
    void twoWorkersTellOnceOfAFaultOfItsEndAndOfADeadLetterAndEachOfALostLedger() throws Exception {
        try (MailBox box = new MailBox("smtp").start();
                Postgres postgres = Postgres.create()) {
            Map<String, String> settings = settings(box, "127.0.0.1");
            settings.putAll(postgres.settings());
            Path away = root.resolve("away");
            settings.putAll(Map.of(
                    "zones.away.path",
                    away.toString(),
                    "language",
                    "it",
                    "worker.lease",
                    "2s",
                    "store.path",
                    root.resolve("store").toString()));
            try (Worker first = Worker.serving(root.resolve("a"), settings).awaitReady();
                    Served second = new Served(root.resolve("b"), settings)) {
                awaitTold(box, "Guasto:", away + " non esiste");
                // A kill just as the server takes a message would repeat it.
                Inbox.until(
                        "no mail under way",
                        () -> second.service.ledger().mail().size() == 0);
                first.process.destroyForcibly().waitFor();
                second.awaitFault("zone away");
                assertThat(second.page(NamedUsers.add(second.service.ledger(), "anna", Role.OPERATOR), ""))
                        .contains("zona away", "non esiste");
                Files.createDirectory(away);
                awaitTold(box, "Guasto cessato:", "zona away");

                upload(1, "Prima");
                second.service
                        .ledger()
                        .work()
                        .setAside(
                                second.await("z", Drop.bid(1), State.DELIVERED).ref(), "it crashed", true);
                awaitTold(box, "Risorse accantonate:", "it crashed");
                box.await(ZONE, 1);

                Inbox.until(
                        "no mail under way",
                        () -> second.service.ledger().mail().size() == 0);
                postgres.stop();
                awaitTold(box, "Guasto:", "registro, dal");
                postgres.start();
                awaitTold(box, "Guasto cessato:", "registro");
                assertThat(List.of(
                                told(box, "Guasto:", "zona away"),
                                told(box, "Guasto cessato:", "zona away"),
                                told(box, "Risorse accantonate:", "z/" + Drop.bid(1)),
                                told(box, "Guasto:", "registro, dal")))
                        .as(box.to(OPS).toString())
                        .containsOnly(1L);
            }
        }
    }

    private static long told(MailBox box, String subject, String words) throws Exception {
        return box.to(OPS).stream()
                .filter(mail -> mail.subject().contains(subject) && mail.body().contains(words))
                .count();
    }

    private static void awaitTold(MailBox box, String subject, String words) {
        Inbox.until(subject + " " + words, () -> told(box, subject, words) > 0);
    }

    /** GreenMail takes every address, so this server is scripted. */
    private static void refuseNobody(ServerSocket server, List<String> taken) {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                PrintWriter out = new PrintWriter(client.getOutputStream(), false, UTF_8);
                out.append("220 ready\r\n").flush();
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    if (line.equals("DATA")) {
                        out.append("354 go on\r\n").flush();
                        taken.add(
                                in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n")));
                    }
                    out.append(line.contains("<nobody@") ? "550 unknown\r\n" : "250 ok\r\n")
                            .flush();
                }
            } catch (IOException e) {
                return;
            }
        }
    }

    @Test
    void aRefusedAddressIsAFaultAndHoldsUpNoOther() throws Exception {
        List<String> taken = new CopyOnWriteArrayList<>();
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> refuseNobody(server, taken)).start();
            try (Served served = new Served(
                    root.resolve("home"),
                    Map.of(
                            "zones.z.path",
                            upload(1, "Prima").root().toString(),
                            "zones.z.mail",
                            "nobody@example.org, " + ZONE,
                            "mail.url",
                            "smtp://127.0.0.1:" + server.getLocalPort(),
                            "mail.from",
                            OPS,
                            "mail.digest",
                            "1s"))) {
                served.awaitFault("mail to nobody@example.org");
                upload(2, "Seconda");
                Inbox.until("a later digest", () -> taken.toString().contains("Seconda"));
                assertThat(taken).allMatch(mail -> mail.contains("To: " + ZONE));
            }
        }
    }

    @Test
    void aCertificateMustBeTrustedAndBeForThatHost() throws Exception {
        Path keys = root.resolve("mail.p12");
        Programs.check(
                Programs.jdk("keytool"),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-alias",
                "mail",
                "-dname",
                "CN=mail",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                "changeit");
        System.setProperty("greenmail.tls.keystore.file", keys.toString());
        System.setProperty("greenmail.tls.keystore.password", "changeit");
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(keys.toFile(), "changeit".toCharArray()));
        SSLContext trusting = SSLContext.getInstance("TLS");
        trusting.init(null, trust.getTrustManagers(), null);
        SSLContext usual = SSLContext.getDefault();
        upload(1, "Prima");
        try (MailBox box = new MailBox("smtps").start()) {
            assertThat(faultWith(settings(box, "127.0.0.1"))).contains("certification path");
            SSLContext.setDefault(trusting);
            assertThat(faultWith(settings(box, "localhost")))
                    .containsAnyOf("No name matching", "identity", "subject alternative");
            assertThat(box.all()).isEmpty();
            try (Served served = new Served(root.resolve("home"), settings(box, "127.0.0.1"))) {
                box.await(ZONE, 1);
                assertThat(served.service.faults().open()).isEmpty();
            }
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    private String faultWith(Map<String, String> settings) throws Exception {
        try (Served served = new Served(root.resolve("home"), settings)) {
            served.awaitFault("mail server");
            return served.service.faults().open().get(0).message();
        }
    }
}
