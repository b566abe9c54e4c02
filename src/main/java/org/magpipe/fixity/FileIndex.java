package org.magpipe.fixity;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the file that a listed path means, whichever system and whichever folder the list was made in. */
final class FileIndex {
    private final Map<String, List<HashedFile>> byName = new HashMap<>();

    FileIndex(List<HashedFile> files) {
        for (HashedFile file : files) {
            byName.computeIfAbsent(folded(file.name()), unused -> new ArrayList<>())
                    .add(file);
        }
    }

    /** The file at this path, or failing that one whose path differs only as Windows and macOS let it. */
    List<HashedFile> at(String path) {
        List<HashedFile> exact = named(path, file -> file.path().equals(path));
        return exact.isEmpty() ? named(path, file -> folded(file.path()).equals(folded(path))) : exact;
    }

    /** For a list made further up or further down: the files whose path ends this one, or ends in it. */
    List<HashedFile> endingLike(String path) {
        String listed = "/" + folded(path);
        return named(path, file -> {
            String actual = "/" + folded(file.path());
            return listed.endsWith(actual) || actual.endsWith(listed);
        });
    }

    private List<HashedFile> named(String path, Predicate<HashedFile> test) {
        return byName.getOrDefault(folded(path.substring(path.lastIndexOf('/') + 1)), List.of()).stream()
                .filter(test)
                .toList();
    }

    private static String folded(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
