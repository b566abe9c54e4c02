package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.broker.Queues;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.ResourceView;
import org.magpipe.lookup.DiscToc;
import org.magpipe.lookup.StandIn;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Settings;
import org.magpipe.sheet.SheetToFill;

/** The look-up, against a stand-in on loopback. */
class LookUpIT {
    private static final String ID = Drop.bid(1);
    private static final String PLAIN = Drop.bid(2);
    private static final int SECTORS = 75;
    private static final StandIn.Reply FOUND =
            new StandIn.Reply(200, StandIn.releases(StandIn.release("Romanze", "", SECTORS, "Ideale", "Malìa")), 0);

    @TempDir
    Path folder;

    private StandIn standIn;
    private Drop drop;

    @BeforeEach
    void fill() throws IOException {
        standIn = new StandIn();
        drop = Drop.at(folder.resolve("drop"))
                .dump(
                        "export.mrc",
                        Drop.record(ID, "Romanze", 0, "073  0$a8012345678901"),
                        Drop.record(PLAIN, "Altre", 2));
        for (String id : List.of(ID, PLAIN)) {
            drop.folder(id, 2);
            for (int n = 1; n <= 2; n++) {
                drop.file("%s/wav/%s_%02d.wav".formatted(id, id, n), SampleMedia.wav(1, id + n));
            }
        }
    }

    @AfterEach
    void stop() {
        standIn.close();
    }

    private Map<String, String> settings(String... more) {
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(Map.of(
                "lookup.enabled",
                "true",
                "lookup.url",
                standIn.url(),
                "lookup.contact",
                "archivio@example.org",
                "titles.trust",
                "lookup",
                "intake.timeout",
                "1s"));
        for (int i = 0; i < more.length; i += 2) {
            settings.put(more[i], more[i + 1]);
        }
        return settings;
    }

    private ResourceView build(String... more) throws IOException {
        try (OnePass pass = new OnePass(Settings.of(settings(more)), drop.root(), folder.resolve("out"));
                Stream<ResourceView> views = pass.run((stage, total, done) -> {})
                        .report()
                        .resources()
                        .get()) {
            return views.filter(view -> view.ref().id().value().equals(ID))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void serviceWaitsOutEveryKindOfOutageAtOneRequestASecondAndHoldsUpNoOther() throws Exception {
        Queue<StandIn.Reply> script = new ConcurrentLinkedQueue<>(List.of(
                new StandIn.Reply(503, "", 0),
                new StandIn.Reply(200, "{\"releases\":[{", 0),
                new StandIn.Reply(200, FOUND.body(), 2500),
                new StandIn.Reply(429, "", 0)));
        standIn.replies = address -> Objects.requireNonNullElse(script.poll(), FOUND);
        try (Served served = new Served(
                folder.resolve("home"), settings("zones.z.path", drop.root().toString()))) {
            served.await("z", PLAIN, State.DELIVERED);
            served.await("z", ID, State.WAITING, PipelineCode.LOOKUP_PENDING);
            served.awaitFault(LookUpSender.SUBJECT);
            ResourceView view = served.await("z", ID, State.DELIVERED);
            assertThat(served.inbox.await(Queues.OUTBOUND, ID, 1).body()).contains("1. Ideale", "2. Malìa");
            served.service.ledger().decisions().replay(view.ref(), "test");
            assertThat(served.awaitRebuilt(view).revision()).isEqualTo(1);
            assertThat(served.service.faults().open()).isEmpty();
        }
        assertThat(standIn.requests).hasSize(5).allSatisfy(request -> {
            assertThat(request.address())
                    .isEqualTo("/ws/2/discid/" + new DiscToc(List.of(SECTORS, SECTORS)).discId()
                            + "?toc=1+2+300+150+225&cdstubs=no&inc=recordings+artist-credits&fmt=json");
            assertThat(request.userAgent()).matches("magpipe/\\S+ \\( archivio@example.org \\)");
        });
        for (int i = 1; i < standIn.requests.size(); i++) {
            assertThat(standIn.requests.get(i).nanos()
                            - standIn.requests.get(i - 1).nanos())
                    .isGreaterThanOrEqualTo(1_000_000_000L);
        }
    }

    @Test
    void nothingIsSentUnlessItIsEnabledAndOnlyTrustDelivers() throws IOException {
        standIn.replies = address -> FOUND;
        assertThat(build("lookup.enabled", "false").state()).isEqualTo(State.WAITING);
        assertThat(standIn.requests).isEmpty();
        assertThat(build("titles.trust", "none").state()).isEqualTo(State.REVIEW);
        assertThat(build().state()).isEqualTo(State.DELIVERED);
        assertThat(standIn.requests).hasSize(1);
    }

    @Test
    void buildEndsWhileTheServiceIsDown() throws IOException {
        standIn.close();
        assertThat(build().findings()).extracting(Finding::code).contains(PipelineCode.LOOKUP_PENDING.id());
    }

    @Test
    void emptyRepliesAreGivenUpWithAWord() throws IOException {
        standIn.replies = address -> new StandIn.Reply(200, "", 0);
        assertThat(build().findings())
                .extracting(Finding::code)
                .contains(PipelineCode.LOOKUP_UNREADABLE.id())
                .doesNotContain(PipelineCode.LOOKUP_PENDING.id());
    }

    @Test
    void unknownDiscWaitsForAPerson() throws IOException {
        ResourceView view = build();
        assertThat(view.state()).isEqualTo(State.WAITING);
        assertThat(view.findings()).extracting(Finding::code).noneMatch(code -> code.startsWith("lookup."));
    }

    @ParameterizedTest
    @CsvSource({"8012345678901, 75, true", "5099900000000, 75, false", "8012345678901, 76, false"})
    void amongSeveralReleasesOnlyTheRecordsBarcodeOnAnExactMatchDecides(String barcode, int sectors, boolean delivered)
            throws IOException {
        standIn.replies = address -> new StandIn.Reply(
                200,
                StandIn.releases(
                        StandIn.release("Romanze", "", sectors, "Sogno", "Aprile"),
                        StandIn.release("Romanze", barcode, sectors, "Ideale", "Malìa")),
                0);
        ResourceView view = build();
        assertThat(view.state() == State.DELIVERED).isEqualTo(delivered);
        assertThat(view.sheet().sources())
                .flatExtracting(SheetToFill.Reading::lines)
                .extracting(SheetToFill.Line::title)
                .contains("Ideale");
    }

    @Test
    void contactIsRequired() {
        assertThatThrownBy(() -> Settings.of(Map.of("lookup.enabled", "true", "lookup.url", standIn.url())))
                .hasMessageContaining("lookup.contact");
    }

    @Test
    void launchersJarForBuildCanLookUpToo() throws IOException {
        standIn.replies = address -> FOUND;
        Programs.check(Stream.concat(
                        Stream.of(
                                Path.of("magpipe").toAbsolutePath().toString(),
                                "build",
                                drop.root().toString()),
                        settings("intake.timeout", "30s").entrySet().stream().map(setting -> "--set=" + setting))
                .toArray(String[]::new));

        assertThat(drop.path(ID + ".xml")).content().contains("Malìa");
    }
}
