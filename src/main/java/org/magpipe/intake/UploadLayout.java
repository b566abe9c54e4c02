package org.magpipe.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.ZonePaths;

/** Where the files of one resource lie: in a folder, in a bag's payload, or in a folder for each disc. */
final class UploadLayout {
    private static final String DECLARATION = "bagit.txt";
    private final Upload upload;
    private final String root;
    private final Map<Entry, String> bags = new HashMap<>();

    UploadLayout(Upload upload) {
        this.upload = upload;
        RootItem item = upload.item();
        this.root = item.context().discs().isEmpty() ? item.entry().path() : rootOfDiscs(item);
        for (Entry part : item.parts()) {
            upload.files().stream()
                    .filter(file -> file.name().equals(DECLARATION) && ZonePaths.isIn(file.path(), part.path()))
                    .map(file -> ZonePaths.parent(file.path()))
                    .min(Comparator.comparingInt(String::length))
                    .filter(bag -> upload.files().stream().anyMatch(file -> ZonePaths.isIn(file.path(), bag + "/data")))
                    .ifPresent(bag -> bags.put(part, bag));
        }
    }

    /** The paths must still show which disc each file is of. */
    private static String rootOfDiscs(RootItem item) {
        if (item.parts().size() > 1) {
            return ZonePaths.parent(item.name());
        }
        return ZonePaths.parent(ZonePaths.upwards(item.name())
                .filter(path -> ResourceNames.discOf(ZonePaths.name(path)) > 0)
                .findFirst()
                .orElse(item.name()));
    }

    /** The folder of the zone that {@link #below} starts from. */
    String root() {
        return root.isEmpty() ? "." : root;
    }

    String below(Entry entry) {
        return ZonePaths.below(root, entry.path());
    }

    /** The path that the resource knows a file by. */
    String inResource(Entry entry) {
        return payload()
                .filter(data -> ZonePaths.isIn(entry.path(), data))
                .map(data -> ZonePaths.below(data, entry.path()))
                .orElse(below(entry));
    }

    /** What goes before those paths; null for the upload's own name. Files that stay in place need a real folder. */
    @Nullable
    String base(boolean inPlace) {
        return payload().orElse(inPlace && !root.equals(upload.name()) ? root() : null);
    }

    private Optional<String> payload() {
        return upload.item().context().discs().isEmpty()
                ? bags.values().stream().findFirst().map(bag -> bag + "/data")
                : Optional.empty();
    }

    /** Whether it belongs to a bag, and not to what the bag carries. */
    boolean isTagFile(Entry entry) {
        return bags.entrySet().stream()
                .anyMatch(bag -> ZonePaths.isIn(entry.path(), bag.getKey().path())
                        && !ZonePaths.isIn(entry.path(), bag.getValue() + "/data"));
    }

    List<Finding> bagFindings(List<ChecksumList> lists) {
        List<Finding> findings = new ArrayList<>();
        for (String bag : new TreeSet<>(bags.values())) {
            if (lists.stream()
                    .noneMatch(list -> ChecksumList.isPayloadManifest(list.where())
                            && ZonePaths.parent(list.where()).equals(bag)
                            && !list.algorithms().isEmpty())) {
                findings.add(IntakeCode.BAG_NO_MANIFEST.at(bag, bag + "/" + DECLARATION));
            }
            upload.files().stream()
                    .map(Entry::path)
                    .filter((bag + "/fetch.txt")::equals)
                    .forEach(path -> findings.add(IntakeCode.BAG_NOT_FETCHED.at(path, path)));
        }
        return findings;
    }
}
