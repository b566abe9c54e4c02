package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Names;
import org.magpipe.internal.Internal;
import org.magpipe.resource.ResourceId;

/**
 * A resource's folder or a file, at a zone's root or in a batch, with the markers and checksum lists that stand beside it.
 *
 * @param id for a resource's folder; null for everything else
 */
public record RootItem(
        Entry entry,
        @Nullable ResourceId id,
        List<Entry> markers,
        @Internal ItemContext context) {
    public static final String REPORTS = "_reports";

    /** A resource of that name would have its report overwrite the zone's. */
    private static final Set<String> SUMMARIES = Set.of("INDEX", "REPORT");

    private static final Pattern MARKER = Pattern.compile("(?i)(.+)\\.(?:ready|md5|sha256)(?:\\.txt)?");

    public RootItem(Entry entry, @Nullable ResourceId id, List<Entry> markers) {
        this(entry, id, markers, ItemContext.of(entry, markers));
    }

    /** The folders of a resource, or the file. */
    @Internal
    public List<Entry> parts() {
        return context.discs().isEmpty() ? List.of(entry) : context.discs();
    }

    /** Equal for a name and for the stem of its marker. */
    @Internal
    public static String markerKey(String name) {
        return ownerKey(name);
    }

    /** The identifier that a folder of this name has if nothing else is known. */
    @Internal
    public static Optional<ResourceId> plainId(String name) {
        return Names.partial(name)
                ? Optional.empty()
                : ResourceId.parse(name).filter(id -> !SUMMARIES.contains(id.key()));
    }

    /** Empty for what the first release would have seen in the same way, so that its stamps still hold. */
    String contextStamp() {
        boolean plain = id == null || (name().equals(entry.name()) && id.equals(idOf(entry)));
        return (plain ? "" : requireNonNull(id).key())
                + context.lists().stream()
                        .filter(use -> !markers.contains(use.list()))
                        .map(use -> use.list().path() + " " + use.version() + "\n")
                        .collect(Collectors.joining())
                + context.findings().stream()
                        .map(finding -> finding.message().en())
                        .collect(Collectors.joining());
    }

    /** Pairs each marker with its folder or file. A marker that belongs to nothing is an item of its own. */
    public static List<RootItem> of(List<Entry> root) {
        Map<String, List<Entry>> markersByOwner = new HashMap<>();
        List<Entry> owners = new ArrayList<>();
        for (Entry entry : root) {
            if (ignored(entry.name())) {
                continue;
            }
            Matcher marker = MARKER.matcher(entry.name());
            if (entry.kind() == Entry.Kind.FILE && marker.matches()) {
                markersByOwner
                        .computeIfAbsent(ownerKey(marker.group(1)), key -> new ArrayList<>())
                        .add(entry);
            } else {
                owners.add(entry);
            }
        }
        List<RootItem> items = new ArrayList<>();
        Set<String> claimed = new HashSet<>();
        for (Entry owner : owners) {
            String key = ownerKey(owner.name());
            List<Entry> markers = markersByOwner.getOrDefault(key, List.of());
            claimed.add(key);
            items.add(new RootItem(
                    owner,
                    idOf(owner),
                    markers.stream().sorted(Comparator.comparing(Entry::path)).toList()));
        }
        markersByOwner.keySet().removeAll(claimed);
        markersByOwner
                .values()
                .forEach(strays -> strays.forEach(stray -> items.add(new RootItem(stray, null, List.of()))));
        items.sort(Comparator.comparing(RootItem::name));
        return items;
    }

    public String name() {
        return context.name();
    }

    public boolean isStrayMarker() {
        return MARKER.matcher(name()).matches();
    }

    /** Whether a name outside the resources' folders is no upload. */
    @Internal
    public static boolean ignored(String name) {
        return name.equalsIgnoreCase(REPORTS)
                || name.equals("lost+found")
                || name.startsWith(".")
                || Names.ignored(name);
    }

    private static String ownerKey(String name) {
        return ResourceId.parse(name).map(ResourceId::key).orElse(name);
    }

    private static @Nullable ResourceId idOf(Entry entry) {
        return entry.kind() == Entry.Kind.FOLDER ? plainId(entry.name()).orElse(null) : null;
    }
}
