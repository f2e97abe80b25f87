package org.treeaudit.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short names for texts that stay the same from run to run and from release to release. */
public final class Digest {
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(() -> {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    });

    private Digest() {}

    /** The first hexadecimal digits of the text's SHA-256. */
    public static String of(String text, int digits) {
        return HexFormat.of()
                .formatHex(SHA_256.get().digest(text.getBytes(UTF_8)), 0, (digits + 1) / 2)
                .substring(0, digits);
    }
}
