package org.magpipe.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.magpipe.internal.Internal;

/** Digests that every Java has. */
public final class Digests {
    private Digests() {}

    public static String sha256(String text) {
        return HexFormat.of().formatHex(named("SHA-256").digest(text.getBytes(UTF_8)));
    }

    @Internal
    public static String md5(String text) {
        return HexFormat.of().formatHex(named("MD5").digest(text.getBytes(UTF_8)));
    }

    public static MessageDigest named(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
