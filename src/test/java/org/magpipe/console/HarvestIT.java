package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.marc.MarcRecord;
import org.magpipe.pipeline.Service;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Postgres;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Settings;

/** Debian's harvester, which owes nothing to us, on a service whose ledger is PostgreSQL. */
class HarvestIT {
    private static final int TWO_PAGES = 200;

    @TempDir
    Path folder;

    private final Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);

    private Service start() throws IOException {
        return Service.start(Settings.of(settings), folder.resolve("home"));
    }

    /** Each record's identifier, with "deleted" after it where it is. */
    private static List<String> harvest(Service service, String... options) throws IOException {
        String printed = Programs.check(Stream.of(
                        Stream.of("oai_pmh", "--metadataPrefix", "mag"),
                        Stream.of(options),
                        Stream.of(service.consoleUri() + "oai"))
                .flatMap(words -> words)
                .toArray(String[]::new));
        return Pattern.compile("identifier: (\\S+)\\s+datestamp: \\S+\\s+status: *(\\w*)")
                .matcher(printed)
                .results()
                .map(found -> (found.group(1) + " " + found.group(2)).strip())
                .toList();
    }

    private static String reply(Service service, String query) throws IOException {
        return OaiReplies.valid(Client.of(service.consoleUri()).get("/oai?" + query));
    }

    @Test
    void wholeAndThenIncrementallyAcrossACorrectionAWithdrawalAndARestart() throws IOException {
        Drop drop = Drop.at(folder.resolve("drop"))
                .dump(
                        "export.mrc",
                        IntStream.rangeClosed(1, TWO_PAGES)
                                .mapToObj(n -> Drop.record(Drop.bid(n), "Romanze " + n, 2))
                                .toArray(MarcRecord[]::new));
        for (int n = 1; n <= TWO_PAGES; n++) {
            drop.folder(Drop.bid(n), 2);
        }
        try (Postgres postgres = Postgres.create()) {
            settings.putAll(postgres.settings());
            openToHarvesters(drop);
            String token;
            String since;
            try (Service service = start()) {
                Inbox.until(
                        "every package",
                        () -> service.ledger().search().count(Filter.of(State.DELIVERED)) == TWO_PAGES);
                Instant last = Instant.now().truncatedTo(ChronoUnit.SECONDS);
                Inbox.until("the next second", () -> Instant.now().isAfter(last.plusSeconds(1)));
                assertThat(harvest(service)).hasSize(TWO_PAGES).doesNotHaveDuplicates();
                assertThat(reply(service, "verb=ListRecords&metadataPrefix=mets"))
                        .contains("cannotDisseminateFormat");
                String first = reply(service, "verb=ListRecords&metadataPrefix=mag");
                token = "verb=ListRecords&resumptionToken="
                        + OaiReplies.all("<resumptionToken>([^<]+)", first).get(0);
                since = OaiReplies.all("<responseDate>([^<]*)", first).get(0);
            }
            settings.put("http.public-url", "https://dopo.example.org/");
            try (Service service = start()) {
                String second = reply(service, token);
                assertThat(OaiReplies.all("(<header>)", second)).hasSize(TWO_PAGES / 2);
                assertThat(second)
                        .contains("<resumptionToken></resumptionToken>", "https://dopo.example.org/public/z/");
                drop.dump("corretto.mrc", Drop.record(Drop.bid(1), "Corretto", 2));
                Inbox.until(
                        "the correction",
                        () -> service.ledger()
                                        .deliveries()
                                        .latest(new Ref("z", new ResourceId(Drop.bid(1))))
                                        .orElseThrow()
                                        .number()
                                == 2);
                service.ledger().deliveries().withdraw(new Ref("z", new ResourceId(Drop.bid(2))), "sbagliato", "test");
            }
            try (Service service = start()) {
                assertThat(harvest(service, "--from", since))
                        .containsExactly(
                                "oai:prima.example.org:z/" + Drop.bid(1),
                                "oai:prima.example.org:z/" + Drop.bid(2) + " deleted");
                assertThat(reply(service, "verb=ListRecords&metadataPrefix=oai_dc&from=" + since))
                        .contains("Corretto");
            }
            settings.put("zones.z.oai.enabled", "false");
            try (Service service = start()) {
                assertThat(harvest(service, "--from", since))
                        .hasSize(TWO_PAGES)
                        .allMatch(record -> record.endsWith(" deleted"));
            }
        }
    }

    private void openToHarvesters(Drop drop) {
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "0",
                "intake.poll",
                "100ms",
                "intake.quiet-period",
                "300ms",
                "zones.z.path",
                drop.root().toString()));
        settings.putAll(Map.of(
                "http.public-url",
                "https://prima.example.org/",
                "oai.enabled",
                "true",
                "oai.name",
                "Teca",
                "oai.admin-email",
                "teca@example.org"));
    }
}
