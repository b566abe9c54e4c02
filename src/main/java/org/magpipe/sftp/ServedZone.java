package org.magpipe.sftp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.magpipe.finding.Language;
import org.magpipe.settings.Settings;

/** What all the connections of one zone share. */
record ServedZone(String name, Language language, Confinement confinement, Allowance allowance, Activity activity) {

    static ServedZone open(String name, Settings settings, Accounts accounts) throws IOException {
        Settings own = settings.forZone(name);
        Path root = accounts.folder(name);
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
        }
        Confinement confinement = new Confinement(root.toRealPath());
        return new ServedZone(
                name,
                own.language(),
                confinement,
                new Allowance(confinement.root(), own),
                new Activity(confinement, new Unfinished(accounts.unfinishedNotes(name))));
    }
}
