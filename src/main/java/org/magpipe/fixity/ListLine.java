package org.magpipe.fixity;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.media.FileType;
import org.magpipe.resource.ResourceId;

/**
 * One line of a checksum list.
 *
 * @param digest in lower case
 * @param path with forward slashes; empty where the line is a checksum alone
 */
record ListLine(String digest, String path) {
    static final String DIGEST =
            "(\\p{XDigit}{128}|\\p{XDigit}{96}|\\p{XDigit}{64}|\\p{XDigit}{56}|\\p{XDigit}{40}|\\p{XDigit}{32})";

    static ListLine of(String digest, String path) {
        return new ListLine(
                digest.toLowerCase(Locale.ROOT),
                Stream.of(path.replace('\\', '/').split("/"))
                        .filter(part -> !part.isEmpty() && !part.equals("."))
                        .collect(Collectors.joining("/")));
    }

    /** As {@link java.security.MessageDigest} names it. */
    String algorithm() {
        return switch (digest.length()) {
            case 32 -> "MD5";
            case 40 -> "SHA-1";
            default -> "SHA-" + 4 * digest.length();
        };
    }

    /** The file's checksum of the same kind as this line's. */
    String digestOf(HashedFile file) {
        return requireNonNull(file.digests().get(algorithm()), () -> file.path() + " was read without " + algorithm());
    }

    boolean agreesWith(HashedFile file) {
        return digest.equals(digestOf(file));
    }

    /** Media is grouped by its folder, with a closing slash, so that the groups of a long list stay few. */
    String group() {
        int slash = path.lastIndexOf('/');
        return slash >= 0 && FileType.claimedBy(path).isPresent() ? path.substring(0, slash + 1) : path;
    }

    /** The path below the resource's folder, where it goes through a folder of that name. */
    Optional<String> below(String folder) {
        Optional<ResourceId> id = ResourceId.parse(folder);
        List<String> parts = List.of(path.split("/"));
        for (int i = parts.size() - 2; i >= 0; i--) {
            if (parts.get(i).equals(folder)
                    || (id.isPresent() && ResourceId.parse(parts.get(i)).equals(id))) {
                return Optional.of(String.join("/", parts.subList(i + 1, parts.size())));
            }
        }
        return Optional.empty();
    }
}
