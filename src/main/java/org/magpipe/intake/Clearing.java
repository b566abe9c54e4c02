package org.magpipe.intake;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.folder.Names;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ListUse;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;
import org.magpipe.zone.Zone;
import org.magpipe.zone.ZoneFiles;
import org.magpipe.zone.ZonePaths;

/** Removes a delivered folder from a zone that asks for it. */
final class Clearing {
    private Clearing() {}

    /** An archive is deleted whole, and so only when every resource in it is among those that are done. */
    static List<Upload> withWholeArchives(List<Upload> done, List<RootItem> present) {
        Set<String> names = done.stream().map(Upload::name).collect(Collectors.toSet());
        Set<Entry> needed = present.stream()
                .filter(item -> item.id() == null ? !item.context().findings().isEmpty() : !names.contains(item.name()))
                .flatMap(item -> item.context().archives().stream())
                .collect(Collectors.toSet());
        return done.stream()
                .filter(upload -> Collections.disjoint(upload.item().context().archives(), needed))
                .toList();
    }

    /** Deletes only what is still as it was listed: anything newer stays, and its folders with it. */
    static void clear(Zone zone, Upload upload) throws IOException {
        ZoneFiles files = zone.files();
        RootItem item = upload.item();
        List<Entry> archives = item.context().archives();
        // The markers and lists of a batch stay, since they speak for others too.
        Set<String> homes = Stream.concat(item.parts().stream(), archives.stream())
                .map(part -> ZonePaths.parent(part.path()))
                .collect(Collectors.toSet());
        Stream<Entry> own = Stream.concat(
                item.markers().stream().filter(marker -> homes.contains(ZonePaths.parent(marker.path()))),
                item.context().lists().stream().filter(ListUse::whole).map(ListUse::list));
        Predicate<Entry> packed =
                entry -> archives.stream().anyMatch(archive -> ZonePaths.isIn(entry.path(), archive.path()));
        for (Entry entry : Stream.of(own, archives.stream(), upload.files().stream())
                .flatMap(entries -> entries)
                .filter(packed.negate())
                .toList()) {
            if (files.stat(entry.path()).filter(entry::equals).isPresent()) {
                files.delete(entry.path());
            }
        }
        for (Entry folder : upload.folders().stream()
                .filter(folder -> folder.kind() == Entry.Kind.FOLDER && !packed.test(folder))
                .sorted(Comparator.comparing(Entry::path).reversed())
                .toList()) {
            List<Entry> left = files.list(folder.path());
            if (left.stream().allMatch(entry -> entry.kind() == Entry.Kind.FILE && Names.ignored(entry.name()))) {
                for (Entry litter : left) {
                    files.delete(litter.path());
                }
                files.delete(folder.path());
            }
        }
    }
}
