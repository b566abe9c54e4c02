package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.folder.Names;
import org.magpipe.media.FileType;
import org.magpipe.zone.ArchiveFormat;
import org.magpipe.zone.ListUse;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.ZonePaths;

/** Finds the folders, files and archives that the checksum lists outside the resources' folders speak of. */
final class ListMatcher {
    private static final Pattern LIST_ENDING = Pattern.compile("(?i)\\.(?:md5|sha-?\\d+)(?:sums?)?\\.txt$|\\.[^.]*$");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]");

    private final Map<String, List<Sighted>> byName = new HashMap<>();
    private final Map<String, List<Sighted>> byId = new HashMap<>();
    private final Map<String, List<Sighted>> beside = new HashMap<>();
    private final Map<String, List<ListUse>> uses = new HashMap<>();
    private final List<Sighted> resources = new ArrayList<>();

    /** {@code unused} are the groups of the list that name nothing here. */
    record Outcome(boolean used, boolean owned, List<String> unused) {}

    /** {@code home} gives the folder that a target's own lists lie in. */
    ListMatcher(List<Sighted> targets, Function<Sighted, String> home) {
        for (Sighted target : targets) {
            boolean resource = target.kind() == Sighted.Kind.RESOURCE;
            String name = resource
                    ? FolderExaminer.nameOf(target.entry())
                    : target.entry().name();
            add(byName, key(name), target);
            if (resource) {
                String id = requireNonNull(target.id()).key();
                resources.add(target);
                add(byId, id, target);
                Stream.of(key(name), id)
                        .flatMap(each -> Stream.of(home.apply(target), ZonePaths.parent(target.path()))
                                .map(folder -> folder + "/" + each))
                        .distinct()
                        .forEach(each -> add(beside, each, target));
            } else {
                add(beside, ZonePaths.parent(target.path()) + "/" + key(name), target);
                add(
                        beside,
                        ZonePaths.parent(target.path()) + "/*"
                                + key(LIST_ENDING.matcher(name).replaceFirst("")),
                        target);
            }
        }
    }

    List<ListUse> usesOf(String path) {
        return uses.getOrDefault(path, List.of());
    }

    Outcome match(Sighted list) {
        String folder = ZonePaths.parent(list.path());
        Map<Sighted, Map<String, String>> groups = new IdentityHashMap<>();
        list.summary().keySet().forEach(group -> place(group, folder, groups));
        if (list.id() != null) {
            groups.keySet().removeIf(target -> target.kind() != Sighted.Kind.DOCUMENT);
        }
        Sighted owner = ownerOf(list, groups);
        if (owner != null) {
            groups.remove(owner);
        }
        Map<String, String> placed = new HashMap<>();
        groups.forEach((target, own) -> {
            placed.putAll(own);
            add(
                    uses,
                    target.path(),
                    new ListUse(
                            list.entry(),
                            target.path(),
                            target.kind() != Sighted.Kind.RESOURCE,
                            false,
                            own,
                            own.keySet().stream().mapToInt(list.summary()::get).sum()));
        });
        List<String> left = list.summary().keySet().stream()
                .filter(group -> !placed.containsKey(group))
                .toList();
        boolean owned = owner != null && (!left.isEmpty() || placed.isEmpty());
        if (owner != null && owned) {
            add(
                    uses,
                    owner.path(),
                    new ListUse(
                            list.entry(),
                            owner.path(),
                            owner.kind() != Sighted.Kind.RESOURCE,
                            true,
                            placed,
                            list.summary().hashCode() + list.findings().size()));
        }
        if (list.id() == null && ChecksumList.isPayloadManifest(list.path())) {
            requireListed(list, ZonePaths.join(folder, "data"), groups.keySet());
        }
        return new Outcome(
                owned || !groups.isEmpty(),
                owned,
                owned
                        ? List.of()
                        : left.stream()
                                .filter(group -> !Names.ignored(group)
                                        && !ChecksumList.isList(group)
                                        && !group.endsWith(".ready")
                                        && !("/" + list.path()).endsWith("/" + group))
                                .toList());
    }

    /** A bag's manifest answers for all its payload, also for a resource that it has left out. */
    private void requireListed(Sighted manifest, String payload, Set<Sighted> listed) {
        resources.stream()
                .filter(resource -> ZonePaths.isIn(resource.path(), payload) && !listed.contains(resource))
                .forEach(resource -> add(
                        uses,
                        resource.path(),
                        new ListUse(
                                manifest.entry(),
                                resource.path(),
                                false,
                                !manifest.findings().isEmpty(),
                                Map.of(),
                                0)));
    }

    /** The one thing beside the list that it is named after: ID.md5, export.mrc.sha256, export.md5, ID_checksum.md5. */
    private @Nullable Sighted ownerOf(Sighted list, Map<Sighted, Map<String, String>> groups) {
        String folder = ZonePaths.parent(list.path()) + "/";
        String stem = LIST_ENDING.matcher(list.entry().name()).replaceFirst("");
        List<Sighted> named = beside.getOrDefault(folder + key(stem), List.of());
        List<Sighted> sameStem = beside.getOrDefault(folder + "*" + key(stem), List.of()).stream()
                .filter(target -> !target.path().equals(list.path()))
                .toList();
        boolean oneChecksum = list.summary().keySet().equals(Set.of(""));
        if (sameStem.size() == 1
                && (named.isEmpty()
                        ? oneChecksum || list.summary().isEmpty()
                        : oneChecksum && sameStem.get(0).kind() == Sighted.Kind.ARCHIVE)) {
            return sameStem.get(0);
        }
        boolean ofMedia = list.summary().keySet().stream()
                        .anyMatch(group ->
                                group.endsWith("/") || FileType.claimedBy(group).isPresent())
                || (list.summary().isEmpty() && !stem.contains("."));
        for (int end = stem.length() - 1; named.isEmpty() && ofMedia && end > 0; end--) {
            if (!Character.isLetterOrDigit(stem.charAt(end))) {
                named = beside.getOrDefault(folder + key(stem.substring(0, end)), List.of()).stream()
                        .filter(target -> target.kind() == Sighted.Kind.RESOURCE)
                        .toList();
            }
        }
        if (named.size() > 1) {
            named = named.stream()
                    .filter(target -> key(target.entry().name()).equals(key(stem)))
                    .toList();
        }
        // ID.zip.md5 may list what is in the archive.
        return named.size() == 1
                        && (named.get(0).kind() != Sighted.Kind.ARCHIVE
                                || groups.isEmpty()
                                || groups.containsKey(named.get(0)))
                ? named.get(0)
                : null;
    }

    /** By the last name in the path that is a target's; else by the identifier that a folder's or a file's name starts with. */
    private void place(String group, String folder, Map<Sighted, Map<String, String>> groups) {
        List<String> parts = List.of(group.split("/"));
        for (int i = parts.size() - 1; i >= 0; i--) {
            boolean isFolder = i < parts.size() - 1 || group.endsWith("/");
            String key = key(parts.get(i));
            List<Sighted> named =
                    byName.getOrDefault(key, isFolder ? byId.getOrDefault(key, List.of()) : List.of()).stream()
                            .filter(target -> (target.kind() == Sighted.Kind.RESOURCE) == isFolder
                                    && ZonePaths.isIn(target.path(), folder))
                            .toList();
            String start = String.join("/", parts.subList(0, i + 1));
            List<Sighted> meant = closest(named, folder, start, isFolder || start.matches("[A-Za-z]:/.*"));
            String below = group.substring(Math.min(group.length(), start.length() + 1));
            // An export inside a resource's folder is a file of that folder too, so the search goes on.
            meant.forEach(target -> groups.computeIfAbsent(target, any -> new HashMap<>())
                    .put(group, isFolder ? below : target.entry().name()));
            if (meant.stream().anyMatch(target -> isFolder || target.id() == null)) {
                return;
            }
        }
        String name = parts.isEmpty() || FileType.claimedBy(group).isEmpty() ? "" : parts.get(parts.size() - 1);
        BREAK.matcher(name)
                .results()
                .map(end -> byId.getOrDefault(key(name.substring(0, end.start())), List.of()).stream()
                        .filter(target -> ZonePaths.isIn(target.path(), folder))
                        .toList())
                .filter(found -> found.size() == 1)
                .reduce((shorter, longer) -> longer)
                .ifPresent(found -> groups.computeIfAbsent(found.get(0), any -> new HashMap<>())
                        .put(group, group));
    }

    /** Those whose path agrees furthest with the listed one. A list may have been made further up, further down, or elsewhere. */
    private static List<Sighted> closest(List<Sighted> named, String folder, String listed, boolean nameIsEnough) {
        List<String> wanted = steps(listed);
        List<Sighted> best = new ArrayList<>();
        int bestScore = 0;
        for (Sighted target : named) {
            List<String> actual = steps(ZonePaths.below(folder, target.path()));
            int same = 1;
            while (same < Math.min(wanted.size(), actual.size())
                    && wanted.get(wanted.size() - 1 - same).equals(actual.get(actual.size() - 1 - same))) {
                same++;
            }
            int ends = (same == wanted.size() ? 1 : 0) + (same == actual.size() ? 1 : 0);
            int score = ends == 0 ? (nameIsEnough && named.size() == 1 ? 1 : 0) : 3 * same + ends;
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score > 0 && score == bestScore) {
                best.add(target);
            }
        }
        return best;
    }

    /** An archive counts as the folder that it was made of. */
    private static List<String> steps(String path) {
        List<String> steps = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            String step = key(ArchiveFormat.stem(name));
            if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
                steps.add(step);
            }
        }
        return steps;
    }

    private static String key(String name) {
        return RootItem.markerKey(Normalizer.normalize(name, Normalizer.Form.NFC))
                .toUpperCase(Locale.ROOT);
    }

    private static <T> void add(Map<String, List<T>> map, String key, T value) {
        map.computeIfAbsent(key, any -> new ArrayList<>()).add(value);
    }
}
