package org.magpipe.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.magpipe.secrets.PasswordHash;
import org.magpipe.secrets.Secrets;

/** Checks named users' passwords. A hash is slow on purpose, so a password that was right is remembered as a salted digest. */
public final class PasswordCheck {
    private static final int MOST_REMEMBERED = 10_000;
    private final String salt = Secrets.newPassword();
    private final Map<String, byte[]> rightByHash = new ConcurrentHashMap<>();

    /** Takes as long for nobody as for a wrong password. */
    public boolean accepts(@Nullable User user, String attempt) {
        String hash = user == null ? PasswordHash.OF_NOTHING : user.passwordHash();
        byte[] digest = digest(attempt);
        if (MessageDigest.isEqual(digest, rightByHash.getOrDefault(hash, new byte[0]))) {
            return true;
        }
        if (!PasswordHash.matches(hash, attempt) || user == null) {
            return false;
        }
        if (rightByHash.size() >= MOST_REMEMBERED) {
            rightByHash.clear();
        }
        rightByHash.put(hash, digest);
        return true;
    }

    private byte[] digest(String attempt) {
        try {
            return MessageDigest.getInstance("SHA-256").digest((salt + attempt).getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
