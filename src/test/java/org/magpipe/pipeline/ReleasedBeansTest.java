package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.camel.CamelContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Outcome;
import org.magpipe.resource.Case;
import org.magpipe.rig.Drop;
import org.magpipe.stage.PackageDocuments;

/** A program of the first release could call the route beans, and send a Job to direct:mag. */
@SuppressWarnings("deprecation")
class ReleasedBeansTest {
    @Test
    void theBeansStillBuildTheSamePackageFromAJob(@TempDir Path root) throws Exception {
        String id = Drop.bid(1);
        Drop drop = Drop.at(root.resolve("zone"))
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2)
                .ready(id);
        AtomicReference<CamelContext> camel = new AtomicReference<>();
        try (Served served = new Served(
                root.resolve("home"), Map.of("zones.z.path", drop.root().toString()), camel::set)) {
            String delivered = served.inbox.await(Queues.OUTBOUND, id, 1).body();
            var beans = camel.get().getRegistry();
            Deciding deciding = beans.lookupByNameAndType("deciding", Deciding.class);
            Claim claim = served.service
                    .ledger()
                    .work()
                    .peek(served.await("z", id, State.DELIVERED).ref())
                    .orElseThrow();

            Job job = deciding.classify(beans.lookupByNameAndType("deriving", Deriving.class)
                    .addWebCopies(beans.lookupByNameAndType("dossiers", Dossiers.class)
                            .gather(claim)));
            Job drafted = (Job) camel.get().createProducerTemplate().requestBody("direct:mag", job);
            Outcome outcome =
                    beans.lookupByNameAndType("publishing", Publishing.class).store(drafted);

            assertThat(deciding.buildable(job)).isTrue();
            assertThat(PackageDocuments.undated(drafted.xml())).isEqualTo(PackageDocuments.undated(delivered));
            assertThat(outcome.kind()).isEqualTo(Case.SINGLE_ARTIST_TRACKS);
            assertThat(outcome.fresh()).isNull();
        }
    }
}
