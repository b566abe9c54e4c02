package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.fixity.FixityCode;
import org.magpipe.folder.Listing;
import org.magpipe.intake.Sighted.Kind;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.ArchiveFormat;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ItemContext;
import org.magpipe.zone.ItemContext.Handling;
import org.magpipe.zone.ListUse;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.ZonePaths;

/** Joins what was found into items: the discs of a resource, and to each item its markers, its lists and its rivals. */
final class ItemAssembler {
    private static final Pattern MARKER = Pattern.compile("(?i)(.+)\\.(?:ready|md5|sha1|sha256|sha512)(?:\\.txt)?");
    private static final Set<String> BAG_FILES = Set.of("bagit.txt", "bag-info.txt", "package-info.txt", "fetch.txt");

    private final List<Sighted> found;
    private final OlderItems older;
    private final boolean reportsAbsent;
    private final Map<String, Entry> archives = new HashMap<>();
    private final Map<String, ResourceId> wrappers = new HashMap<>();
    private final Map<String, List<Entry>> markers = new HashMap<>();
    private final Map<String, Entry> unfinishedLists = new HashMap<>();
    private final Set<String> markerPaths = new HashSet<>();
    private final Set<String> claimed = new HashSet<>();
    private final Set<String> bags = new HashSet<>();
    private final Set<String> withManifest = new HashSet<>();
    private final Map<String, ListMatcher.Outcome> outcomes = new HashMap<>();
    private final ListMatcher matcher;

    /** {@code reportsAbsent} says whether a list's lines about things that are not here deserve a finding. */
    ItemAssembler(List<Sighted> found, OlderItems older, boolean reportsAbsent) {
        this.found = found;
        this.older = older;
        this.reportsAbsent = reportsAbsent;
        found.forEach(this::note);
        List<Sighted> lists = found.stream()
                .filter(one -> one.kind() == Kind.LIST)
                .sorted(Comparator.comparing(Sighted::path))
                .toList();
        this.matcher = new ListMatcher(
                lists.isEmpty()
                        ? List.of()
                        : found.stream()
                                .filter(one -> one.kind() != Kind.BATCH && !markerPaths.contains(one.path()))
                                .toList(),
                this::homeOf);
        lists.forEach(list -> outcomes.put(list.path(), matcher.match(list)));
    }

    private void note(Sighted one) {
        String folder = ZonePaths.parent(one.path());
        if (one.kind() == Kind.ARCHIVE) {
            archives.put(one.path(), one.entry());
        } else if (one.kind() == Kind.BATCH && one.id() != null) {
            wrappers.put(one.path(), one.id());
        } else if (one.id() == null && one.entry().kind() == Entry.Kind.FILE) {
            String name = one.entry().name();
            Matcher marker = MARKER.matcher(name);
            if (marker.matches() && markerPaths.add(one.path())) {
                markers.computeIfAbsent(key(folder, marker.group(1)), any -> new ArrayList<>())
                        .add(one.entry());
            } else if (UnfinishedNames.known(name) && marker.lookingAt()) {
                unfinishedLists.put(key(folder, marker.group(1)), one.entry());
            } else if (name.equals("bagit.txt")) {
                bags.add(folder);
            } else if (ChecksumList.isPayloadManifest(name) && !one.summary().isEmpty()) {
                withManifest.add(folder);
            }
        }
    }

    private static String key(String folder, String name) {
        return folder + "/" + RootItem.markerKey(name);
    }

    /** The folder that it lies in, or else the one that the archive or folder around it lies in, if that only wraps it. */
    private String homeOf(Sighted one) {
        String folder = ZonePaths.parent(one.path());
        while (one.id() != null && one.id().equals(wrappers.get(folder))) {
            folder = ZonePaths.parent(folder);
        }
        return folder;
    }

    List<RootItem> items() {
        List<RootItem> items = new ArrayList<>();
        found.stream()
                .filter(one -> one.kind() == Kind.RESOURCE)
                .collect(Collectors.groupingBy(one -> requireNonNull(one.id())))
                .values()
                .forEach(same -> items.addAll(resources(same)));
        List<Sighted> documents =
                found.stream().filter(one -> one.kind() == Kind.DOCUMENT).toList();
        documents.stream().filter(one -> !markerPaths.contains(one.path())).forEach(one -> items.add(document(one)));
        found.stream().filter(one -> one.kind() == Kind.BATCH).forEach(this::markersOf);
        documents.stream()
                .filter(one -> markerPaths.contains(one.path())
                        && (!claimed.contains(one.path())
                                || older.item(one.path()).isPresent()))
                .forEach(one -> items.add(new RootItem(one.entry(), null, List.of())));
        Set<String> read = documents.stream().map(Sighted::path).collect(Collectors.toSet());
        found.stream()
                .filter(one -> one.kind() == Kind.LIST && one.id() == null && !read.contains(one.path()))
                .forEach(list -> list(list).ifPresent(items::add));
        items.sort(Comparator.comparing(RootItem::name));
        return items;
    }

    /** All the uploads that claim one identifier. */
    private List<RootItem> resources(List<Sighted> same) {
        Map<String, List<Sighted>> uploads = new TreeMap<>();
        for (List<Sighted> neighbours :
                same.stream().collect(Collectors.groupingBy(this::homeOf)).values()) {
            List<Sighted> discs = neighbours.stream()
                    .filter(one -> discOf(one) > 0)
                    .sorted(Comparator.comparingInt(this::discOf))
                    .toList();
            boolean joined = !discs.isEmpty()
                    && discs.stream().map(this::discOf).distinct().count() == discs.size();
            neighbours.stream()
                    .filter(one -> !joined || discOf(one) == 0)
                    .forEach(one -> uploads.put(one.path(), List.of(one)));
            if (joined) {
                uploads.put(nameOf(discs), discs);
            }
        }
        return uploads.entrySet().stream()
                .map(upload -> item(
                        upload.getKey(),
                        upload.getValue(),
                        upload.getValue().get(0).id(),
                        uploads.keySet().stream()
                                .filter(other -> !other.equals(upload.getKey()))
                                .toList()))
                .toList();
    }

    private int discOf(Sighted one) {
        if (one.entry().name().equals(requireNonNull(one.id()).value())
                && !wrappers.containsKey(ZonePaths.parent(one.path()))) {
            return 0;
        }
        return Stream.of(ZonePaths.below(homeOf(one), one.path()).split("/"))
                .map(ArchiveFormat::stem)
                .filter(name -> !RootItem.markerKey(name)
                        .equals(requireNonNull(one.id()).key()))
                .mapToInt(ResourceNames::discOf)
                .max()
                .orElse(0);
    }

    /** A first disc by itself is like any other folder. */
    private boolean isDiscs(List<Sighted> parts) {
        return parts.size() > 1 || (parts.get(0).kind() == Kind.RESOURCE && discOf(parts.get(0)) > 1);
    }

    private String nameOf(List<Sighted> discs) {
        if (discs.size() == 1) {
            return discs.get(0).path();
        }
        String home = homeOf(discs.get(0));
        List<String> names = discs.stream()
                .map(disc -> ZonePaths.below(home, disc.path()).split("/", -1)[0])
                .toList();
        return ZonePaths.join(home, names.get(0) + (names.size() == 2 ? " + " : " … ") + names.get(names.size() - 1));
    }

    private RootItem document(Sighted one) {
        boolean ofBag = one.id() == null
                && BAG_FILES.contains(one.entry().name())
                && bags.contains(ZonePaths.parent(one.path()))
                && !older.has(one.path());
        return item(one.path(), List.of(ofBag ? one.handled(Handling.NOTE, List.of()) : one), null, List.of());
    }

    /** A list that belongs to one upload is reported with that upload. Any other is an item, for its own findings. */
    private Optional<RootItem> list(Sighted list) {
        ListMatcher.Outcome outcome = requireNonNull(outcomes.get(list.path()));
        if (outcome.owned() || older.has(list.path())) {
            return Optional.empty();
        }
        List<Finding> findings = new ArrayList<>(list.findings());
        if (!outcome.used()
                && markerPaths.contains(list.path())
                && !claimed.contains(list.path())
                && list.summary().keySet().stream().allMatch(String::isEmpty)) {
            findings = List.of(
                    IntakeCode.UPLOAD_STRAY_MARKER.at(list.path(), list.entry().name()));
        } else if (!outcome.unused().isEmpty() && reportsAbsent) {
            Finding unused =
                    FixityCode.CHECKSUM_LINES_UNUSED.at(list.path(), list.path(), Listing.of(outcome.unused()));
            findings.add(bags.contains(ZonePaths.parent(list.path())) ? unused.as(Effect.WAIT) : unused);
        }
        return Optional.of(item(list.path(), List.of(list.handled(Handling.NOTE, findings)), null, List.of()));
    }

    private RootItem item(String name, List<Sighted> parts, @Nullable ResourceId id, List<String> rivals) {
        Sighted first = parts.get(0);
        List<Entry> around = parts.stream()
                .flatMap(part -> ZonePaths.upwards(part.path()))
                .map(archives::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<ListUse> lists = Stream.concat(
                        parts.stream().map(Sighted::path), around.stream().map(Entry::path))
                .distinct()
                .flatMap(path -> matcher.usesOf(path).stream())
                .toList();
        List<Entry> own = parts.stream()
                .flatMap(part -> markersOf(part).stream())
                .distinct()
                .sorted(Comparator.comparing(Entry::path))
                .toList();
        List<Finding> findings = parts.stream()
                .flatMap(part -> Stream.concat(part.findings().stream(), id == null ? Stream.empty() : awaited(part)))
                .distinct()
                .toList();
        Optional<RootItem> kept = older.item(first.path());
        if (kept.isPresent()) {
            List<Entry> released = kept.get().markers();
            own = own.stream()
                    .filter(marker -> released.contains(marker) || !older.has(marker.path()))
                    .toList();
            lists = lists.stream()
                    .filter(use -> released.contains(use.list())
                            || !older.has(use.list().path()))
                    .toList();
            findings = List.of();
        }
        Handling handling = parts.stream()
                .map(Sighted::handling)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new RootItem(
                first.entry(),
                id,
                own,
                new ItemContext(
                        name,
                        handling,
                        isDiscs(parts) ? parts.stream().map(Sighted::entry).toList() : List.of(),
                        around,
                        lists,
                        findings,
                        rivals));
    }

    /** A resource waits for a list of its own that is half uploaded, and for the manifest of the bag that it is in. */
    private Stream<Finding> awaited(Sighted resource) {
        return ZonePaths.upwards(resource.path()).flatMap(path -> {
            String folder = ZonePaths.parent(path);
            Entry list = unfinishedLists.isEmpty() ? null : unfinishedLists.get(key(folder, ZonePaths.name(path)));
            boolean noManifest = bags.contains(folder)
                    && !withManifest.contains(folder)
                    && ZonePaths.name(path).equals("data");
            String declaration = ZonePaths.join(folder, "bagit.txt");
            return Stream.concat(
                    Stream.ofNullable(list).map(entry -> IntakeCode.UPLOAD_UNFINISHED.at(entry.path(), entry.name())),
                    noManifest ? Stream.of(IntakeCode.BAG_NO_MANIFEST.at(declaration, declaration)) : Stream.empty());
        });
    }

    /** Those named after it, after its identifier, or after a batch or an archive that it lies in. */
    private List<Entry> markersOf(Sighted one) {
        if (markers.isEmpty()) {
            return List.of();
        }
        Set<String> keys = new HashSet<>();
        ZonePaths.upwards(one.path()).forEach(path -> {
            String folder = ZonePaths.parent(path);
            keys.add(key(folder, ZonePaths.name(path)));
            if (archives.containsKey(path) || one.handling() == Handling.WAIT || one.kind() == Kind.RESOURCE) {
                keys.add(key(folder, ArchiveFormat.stem(ZonePaths.name(path))));
            }
        });
        if (one.id() != null) {
            keys.add(key(
                    one.kind() == Kind.RESOURCE ? homeOf(one) : ZonePaths.parent(homeOf(one)),
                    one.id().value()));
        }
        List<Entry> own = keys.stream()
                .flatMap(key -> markers.getOrDefault(key, List.of()).stream())
                .filter(marker -> !marker.equals(one.entry()))
                .toList();
        own.forEach(marker -> claimed.add(marker.path()));
        return own;
    }
}
