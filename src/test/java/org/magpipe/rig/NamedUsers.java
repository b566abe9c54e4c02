package org.magpipe.rig;

import java.util.List;
import org.magpipe.access.Role;
import org.magpipe.access.User;
import org.magpipe.ledger.Ledger;
import org.magpipe.secrets.PasswordHash;

/** Named users for tests. They share one password, because each hash takes a while to make. */
public final class NamedUsers {
    public static final String PASSWORD = "una parola lunga";
    private static final String HASH = PasswordHash.of(PASSWORD);

    private NamedUsers() {}

    public static String add(Ledger ledger, String name, Role role, String... zones) {
        ledger.users().put(new User(name, role, List.of(zones), HASH));
        return name;
    }
}
