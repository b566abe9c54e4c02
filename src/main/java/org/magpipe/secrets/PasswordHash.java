package org.magpipe.secrets;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.magpipe.internal.Internal;
import org.magpipe.settings.UsageException;

/** A salted PBKDF2 hash, written as {@code pbkdf2-sha256$ROUNDS$SALT$HASH}. */
@Internal
public final class PasswordHash {
    private static final int SHORTEST_PASSWORD = 12;

    private static final int ROUNDS = 600_000;
    private static final Pattern FORM =
            Pattern.compile("pbkdf2-sha256\\$([1-9]\\d{0,7})\\$(\\p{XDigit}{32})\\$(\\p{XDigit}{64})");

    /** Checked in place of a missing hash, so that the time taken does not tell which names exist. */
    public static final String OF_NOTHING = format(new byte[16], new byte[32]);

    private PasswordHash() {}

    public static String of(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new UsageException("A password needs at least " + SHORTEST_PASSWORD + " characters.");
        }
        byte[] salt = new byte[16];
        new SecureRandom().nextBytes(salt);
        return format(salt, derive(password, salt, ROUNDS));
    }

    public static boolean matches(String hash, String password) {
        Matcher parts = FORM.matcher(hash);
        return parts.matches()
                && MessageDigest.isEqual(
                        HexFormat.of().parseHex(parts.group(3)),
                        derive(password, HexFormat.of().parseHex(parts.group(2)), Integer.parseInt(parts.group(1))));
    }

    private static String format(byte[] salt, byte[] hash) {
        return "pbkdf2-sha256$" + ROUNDS + "$" + HexFormat.of().formatHex(salt) + "$"
                + HexFormat.of().formatHex(hash);
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        // Keyboards differ in how they spell an accented letter.
        char[] letters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has PBKDF2", e);
        }
    }
}
