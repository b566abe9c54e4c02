package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.magpipe.derive.Derivation;
import org.magpipe.derive.Deriver;
import org.magpipe.derive.WebCopies;
import org.magpipe.finding.State;
import org.magpipe.folder.Layouts;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Folders;
import org.magpipe.media.MediaFile;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.stage.ArrangedFiles;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.FileArranger;
import org.magpipe.store.Store;

/** The derive step: makes the files that the arrange step planned. Each is made once for the same master and recipe. */
public final class Deriving {
    private final Folders folders;
    private final Store store;
    private final Deriver deriver;

    Deriving(Folders folders, Store store, Deriver deriver) {
        this.folders = folders;
        this.store = store;
        this.deriver = deriver;
    }

    static Deriver deriver(Settings settings) {
        return new Deriver(settings.get(Keys.FFMPEG), settings.get(Keys.DERIVE_TIMEOUT));
    }

    @Internal
    public ArrangedFiles derive(ArrangedFiles arranged) throws IOException {
        List<Derivation> cuts =
                arranged.toMake().stream().filter(file -> file.cut() != null).toList();
        if (cuts.isEmpty()) {
            return make(arranged, arranged.toMake());
        }
        // The copies are planned again, from the masters as they have come out.
        ArrangedFiles cut = make(arranged, cuts);
        List<Derivation> rest = WebCopies.plan(cut.dossier(), cut.layout());
        return cut.toMake().isEmpty() ? make(cut, rest) : new ArrangedFiles(cut.input(), cut.layout(), rest);
    }

    private ArrangedFiles make(ArrangedFiles arranged, List<Derivation> toMake) throws IOException {
        if (toMake.isEmpty()) {
            return arranged;
        }
        BuildInput input = arranged.input();
        Map<String, MediaFile> made = folders.derived(input.ref());
        Map<String, MediaFile> files = new TreeMap<>();
        input.dossier().files().forEach(file -> files.put(file.path(), file));
        List<Derivation> notMade = new ArrayList<>();
        for (Derivation derivation : toMake) {
            // The file's name and notes are part of what was made, so the same bytes under another name are made again.
            String recipe = derivation.key() + " " + derivation.source().path() + " " + derivation.path();
            MediaFile copy = made.get(recipe);
            // What failed is tried again, since the decoder may have been replaced.
            if (copy == null || isLost(input, copy) || (copy.rejected() && !input.dryRun())) {
                if (input.dryRun()) {
                    notMade.add(derivation);
                    continue;
                }
                copy = make(input, derivation);
                folders.putDerived(input.ref(), recipe, copy);
            }
            if (derivation.replaces() != null) {
                files.remove(derivation.replaces());
            }
            files.put(copy.path(), copy);
        }
        BuildInput complete =
                input.with(List.copyOf(files.values()), input.dossier().rows());
        return new ArrangedFiles(complete, Layouts.read(complete.dossier()), notMade);
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Job addWebCopies(Job job) throws IOException {
        return Job.of(derive(new FileArranger().arrange(job.input())).input());
    }

    private boolean isLost(BuildInput input, MediaFile copy) {
        return State.of(copy.findings()).hasPackage()
                && store.locate(input.ref(), input.dossier().folder(), copy).isEmpty();
    }

    private MediaFile make(BuildInput input, Derivation derivation) throws IOException {
        String where = input.dossier().folder() + "/" + derivation.source().path();
        Path source = store.locate(input.ref(), input.dossier().folder(), derivation.source())
                .orElseThrow(() -> new IOException("the store no longer has " + where));
        MediaFile copy = store.adopt(input.ref(), target -> deriver.make(derivation, source, target, where));
        store.secure(input.ref());
        return copy;
    }
}
