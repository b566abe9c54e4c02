package org.magpipe.folder;

import java.util.ArrayList;
import java.util.List;
import org.magpipe.finding.Finding;
import org.magpipe.media.MediaFile;

/** The findings about one resource's folder, each placed below it. */
final class Report {
    private final String folder;
    private final List<Finding> findings = new ArrayList<>();

    Report(String folder) {
        this.folder = folder;
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    void add(FolderCode code, String path, Object... arguments) {
        add(code.at(where(path), arguments));
    }

    /** One finding for them all, if there are any: at the file if it is alone, or else at the first one's folder. */
    void addFor(List<MediaFile> files, FolderCode code, Object... arguments) {
        if (!files.isEmpty()) {
            MediaFile first = files.get(0);
            add(code, files.size() == 1 ? first.path() : first.directory(), arguments);
        }
    }

    String where(String path) {
        return path.isEmpty() ? folder : folder + "/" + path;
    }

    List<Finding> findings() {
        return findings.stream().distinct().toList();
    }
}
