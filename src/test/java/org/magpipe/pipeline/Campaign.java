package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.magpipe.broker.QueueStats;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.marc.Iso2709Writer;
import org.magpipe.marc.MarcRecord;
import org.magpipe.media.SampleMedia;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Inbox.Received;
import org.magpipe.text.Digests;
import org.magpipe.validation.Validator;

/** A zone that is filled with folders of every fate, and the audit of what became of them. */
final class Campaign {
    private final Map<String, State> fates = new TreeMap<>();
    private final List<Received> announced = new ArrayList<>();
    private final Set<Path> checked = new HashSet<>();
    private final Validator validator = new Validator(false, null);
    private final String zone;
    private final Drop drop;
    private int batches;

    Campaign(String zone, Drop drop) {
        this.zone = zone;
        this.drop = drop;
    }

    /** That many sound CDs, one each to be reviewed, to wait and to be rejected, and a correction to an earlier one. */
    void upload(int sound) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        List<String> rows = new ArrayList<>(List.of("id,track,title"));
        for (int count = 0; count < sound; count++) {
            String id = add(State.DELIVERED);
            records.add(Drop.record(id, "Romanze", 3));
            rows.add(id + ",1,Ideale");
            drop.folder(id, 3).ready(id);
        }
        String lone = add(State.REVIEW);
        String damaged = add(State.REJECTED);
        records.addAll(List.of(Drop.record(lone, "Ideale", 0), Drop.record(damaged, "Romanze", 2)));
        drop.folder(lone, 1)
                .folder(damaged, 1)
                .text(Drop.trackPath(damaged, 2), "not audio")
                .folder(add(State.WAITING), 2);
        if (batches++ > 0) {
            drop.track(Drop.bid(1), 2, "correction " + batches).ready(Drop.bid(1));
        }
        drop.text("tracks" + batches + ".csv", rows.toArray(String[]::new))
                .text("note" + batches + ".txt", "stray")
                .dump("export" + batches + ".mrc", records.toArray(MarcRecord[]::new));
    }

    /** A zip of a batch, with its export and a master of that many bytes in each resource. */
    void uploadZip(int sound, long masterBytes) throws IOException {
        Path packed = Files.createTempFile(drop.root().getParent(), "batch", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(packed)))) {
            zip.setLevel(0);
            for (int count = 0; count < sound; count++) {
                String id = add(State.DELIVERED);
                zip.putNextEntry(new ZipEntry(id + ".mrc"));
                zip.write(Iso2709Writer.write(Drop.record(id, "Romanze", 2)));
                for (int track = 1; track <= 2; track++) {
                    zip.putNextEntry(new ZipEntry(Drop.trackPath(id, track)));
                    zip.write(SampleMedia.mp3(30, 128, id + track));
                    zip.putNextEntry(new ZipEntry("%s/audiowav/%s_%02d.wav".formatted(id, id, track)));
                    SampleMedia.writeWav(zip, masterBytes, id + track);
                }
            }
        }
        Files.move(packed, drop.path(packed.getFileName().toString()));
    }

    private String add(State fate) {
        String id = Drop.bid(fates.size() + 1);
        fates.put(id, fate);
        return id;
    }

    /**
     * Waits for the work to end. Then every folder has its fate, every revision has been announced once, and every
     * announced package is whole. Each inbox is given once.
     */
    void audit(Ledger ledger, Inbox inbox, Callable<Boolean> queuesEmpty) throws Exception {
        String corrected = Drop.trackPath(Drop.bid(1), 2);
        String md5 = HexFormat.of().formatHex(Digests.named("MD5").digest(Files.readAllBytes(drop.path(corrected))));
        try {
            Inbox.until(
                    "the work ends",
                    () -> states(ledger).equals(fates)
                            && ledger.work().backlog() == 0
                            && ledger.outbox().size() == 0
                            && ledger.revisions()
                                    .latest(new Ref(zone, new ResourceId(Drop.bid(1))))
                                    .orElseThrow()
                                    .files()
                                    .containsValue(md5)
                            && queuesEmpty.call());
        } finally {
            assertThat(states(ledger)).isEqualTo(fates);
        }
        inbox.close();
        Stream.of(Queues.OUTBOUND, Queues.REVIEW).map(inbox::on).forEach(announced::addAll);
        assertThat(inbox.on(Queues.DEAD)).isEmpty();
        List<String> revisions = ledger.revisions().resourcesIn(zone).stream()
                .flatMap(ref -> ledger.revisions().of(ref).stream())
                .map(revision -> revision.id() + " " + revision.number() + " " + revision.location())
                .sorted()
                .toList();
        assertThat(announced.stream()
                        .map(message -> message.id() + " " + message.revision() + " " + message.location())
                        .sorted())
                .isEqualTo(revisions);
        for (Received message : announced) {
            if (checked.add(message.xml())) {
                assertThat(message.xml()).hasContent(message.body());
                assertThat(validator.check(message.xml())).isEmpty();
            }
        }
    }

    void audit(Served served) throws Exception {
        audit(served.service.ledger(), served.inbox, () -> drained(served.service.broker()));
    }

    static boolean drained(jakarta.jms.ConnectionFactory broker) throws IOException {
        return QueueStats.read(broker).stream().allMatch(queue -> queue.depth() == 0);
    }

    private Map<String, State> states(Ledger ledger) {
        return ledger.resources()
                .in(zone)
                .collect(Collectors.toMap(view -> view.ref().id().value(), ResourceView::state));
    }
}
