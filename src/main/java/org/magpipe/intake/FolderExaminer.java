package org.magpipe.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Listing;
import org.magpipe.folder.Names;
import org.magpipe.media.FileType;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.zone.ArchiveFormat;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Zone;

/** Decides whether one folder, or one archive, is a resource or a batch of them. */
final class FolderExaminer {
    private static final int DEEPEST_LOOK = 16;
    private static final int MOST_SHEETS = 20;

    private final Zone zone;
    private final FileSniffer sniffer;
    private final Function<String, Optional<ResourceNames.Match>> names;
    private final Entry folder;
    private final String name;
    private final List<Entry> others = new ArrayList<>();
    private final List<Entry> subfolders = new ArrayList<>();
    private final List<String> innerNames = new ArrayList<>();
    private ResourceNames.@Nullable Match own;
    private boolean holdsResources;
    private boolean hasMedia;
    private boolean mediaAtTheTop;
    private boolean namesItsFiles;
    private int seen;

    FolderExaminer(
            Zone zone, FileSniffer sniffer, Function<String, Optional<ResourceNames.Match>> names, Entry folder) {
        this.zone = zone;
        this.sniffer = sniffer;
        this.names = names;
        this.folder = folder;
        this.name = nameOf(folder);
    }

    static String nameOf(Entry entry) {
        return entry.kind() == Entry.Kind.FOLDER ? entry.name() : ArchiveFormat.stem(entry.name());
    }

    /** Whether the answer rests on what is absent, and so on nothing that would show a change. */
    boolean foundNoMedia() {
        return !holdsResources && !hasMedia;
    }

    /** A batch alone, whose entries are still to be examined; or a resource, followed by the exports and lists in it. */
    List<Sighted> examine() throws IOException {
        own = names.apply(name).orElse(null);
        walk(folder, 0);
        if (own == null && !holdsResources) {
            askItsSheets();
        }
        ResourceNames.Match match = own;
        boolean batch = match != null
                ? holdsResources && !hasMedia
                : holdsResources ? !namesItsFiles : !hasMedia && holdsOnlyDocuments();
        if (batch || (match != null && onlyWraps(match))) {
            return List.of(Sighted.of(Sighted.Kind.BATCH, folder, batch || match == null ? null : match.id()));
        }
        ResourceId id = match != null ? match.id() : RootItem.plainId(name).orElse(null);
        List<Sighted> found = new ArrayList<>(List.of(
                id == null
                        ? Sighted.refused(folder, null, IntakeCode.UPLOAD_FOLDER_NAME.at(folder.path(), folder.name()))
                        : resource(id)));
        found.addAll(exportsAndTheirLists(id));
        return found;
    }

    private Sighted resource(ResourceId id) {
        Sighted resource = Sighted.of(Sighted.Kind.RESOURCE, folder, id);
        if (own != null && !own.rivals().isEmpty()) {
            return Sighted.refused(
                    folder,
                    id,
                    IntakeCode.UPLOAD_SHARED_BARCODE.at(
                            folder.path(),
                            name,
                            Listing.of(
                                    own.rivals().stream().map(ResourceId::value).toList())));
        }
        return own != null && own.exact()
                ? resource
                : resource.handled(ItemContext.Handling.READ_UNCONFIRMED, List.of());
    }

    /** Does not enter the folders of other resources, and stops at the limits, which {@link Upload} reports. */
    private void walk(Entry at, int depth) throws IOException {
        int most = zone.settings().get(Keys.MAX_FILES);
        List<Entry> deeper = new ArrayList<>();
        for (Entry entry : zone.files().list(at.path(), Math.max(most, ItemFinder.MOST_IN_A_BATCH))) {
            if (Names.ignored(entry.name())) {
                continue;
            }
            seen++;
            boolean container = entry.kind() == Entry.Kind.FOLDER || ArchiveFormat.namedAsOne(entry.name());
            if (container && isAnother(nameOf(entry))) {
                holdsResources = true;
            } else if (entry.kind() == Entry.Kind.FOLDER) {
                deeper.add(entry);
            } else if (FileType.claimedBy(entry.name()).isPresent()) {
                noteMedia(entry, depth);
            } else {
                others.add(entry);
            }
            if (container) {
                innerNames.add(nameOf(entry));
            }
        }
        if (depth == 0) {
            subfolders.addAll(deeper);
        }
        for (Entry entry : deeper) {
            if (depth < DEEPEST_LOOK && seen <= most && !(own == null && holdsResources)) {
                walk(entry, depth + 1);
            }
        }
    }

    private void noteMedia(Entry file, int depth) {
        hasMedia = true;
        mediaAtTheTop |= depth == 0;
        namesItsFiles |= depth <= 1 && file.name().startsWith(name + "_0");
    }

    /** Inside a resource only a BID counts, since a sheet may well have the identifiers 1 and 2. */
    private boolean isAnother(String inner) {
        ResourceNames.Match parent = own;
        return (parent == null || ResourceNames.startsWithBid(inner))
                && names.apply(inner)
                        .filter(match -> parent == null || !match.id().equals(parent.id()))
                        .isPresent();
    }

    /** The sheet that names a batch's resources may be in the batch, and is loaded only once that is known. */
    private void askItsSheets() throws IOException {
        Set<ResourceId> ids = new HashSet<>();
        int asked = 0;
        for (Entry entry : others) {
            if (asked < MOST_SHEETS && sniffer.contentOf(entry).kind() == FileContent.Kind.SHEET) {
                asked++;
                ids.addAll(sniffer.idsIn(entry));
            }
        }
        ResourceNames.Catalogue sheets = new ResourceNames.Catalogue() {
            @Override
            public boolean describes(ResourceId id) {
                return ids.contains(id);
            }

            @Override
            public List<ResourceId> withBarcode(String spelling) {
                return List.of();
            }
        };
        own = ResourceNames.match(name, sheets).orElse(null);
        holdsResources = own == null
                && !ids.isEmpty()
                && innerNames.stream()
                        .anyMatch(inner -> ResourceNames.match(inner, sheets).isPresent());
    }

    /** Of a folder without media. At the root, one that holds nothing but unknown files is still reported as a resource. */
    private boolean holdsOnlyDocuments() throws IOException {
        for (Entry entry : others) {
            if (sniffer.contentOf(entry).kind() != FileContent.Kind.OTHER || UnfinishedNames.known(entry.name())) {
                return true;
            }
        }
        return others.isEmpty() || folder.path().contains("/") || folder.kind() != Entry.Kind.FOLDER;
    }

    /** As ID.zip does that holds ID/, or ID/ that holds ID.zip. */
    private boolean onlyWraps(ResourceNames.Match match) {
        Predicate<Entry> same = entry -> names.apply(nameOf(entry))
                .filter(inner -> inner.id().equals(match.id()))
                .isPresent();
        boolean plainFolder = match.exact() && folder.kind() == Entry.Kind.FOLDER;
        return hasMedia
                ? !plainFolder && !mediaAtTheTop && subfolders.size() == 1 && same.test(subfolders.get(0))
                : others.stream()
                        .filter(entry -> ArchiveFormat.namedAsOne(entry.name()))
                        .anyMatch(same);
    }

    private List<Sighted> exportsAndTheirLists(@Nullable ResourceId id) throws IOException {
        List<Sighted> found = new ArrayList<>();
        List<Entry> lists = new ArrayList<>();
        for (Entry entry : seen > zone.settings().get(Keys.MAX_FILES) ? List.<Entry>of() : others) {
            FileContent content = sniffer.contentOf(entry);
            if (content.kind() == FileContent.Kind.EXPORT) {
                found.add(Sighted.of(Sighted.Kind.DOCUMENT, entry, id));
            } else if (content.checksums()) {
                lists.add(entry);
            }
        }
        for (Entry list : found.isEmpty() || id == null ? List.<Entry>of() : lists) {
            found.add(sniffer.list(list, id));
        }
        return found;
    }
}
