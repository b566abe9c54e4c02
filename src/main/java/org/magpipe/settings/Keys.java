package org.magpipe.settings;

import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Language;
import org.magpipe.resource.Usage;
import org.magpipe.settings.Key.Scope;

/** Every setting. docs/settings.md says what each means, and a test keeps the two in step. */
public final class Keys {
    private static final Map<String, Key<?>> ALL = new LinkedHashMap<>();
    private static final Type<String> SFTP_URL = Type.startingWith("sftp://user@host:22/folder", "sftp://");

    public static final Key<URI> STPROG = overridable("mag.stprog", Type.ABSOLUTE_URI, null);
    public static final Key<String> AGENCY = overridable("mag.agency", Type.TEXT, null);
    public static final Key<URI> COLLECTION = overridable("mag.collection", Type.ABSOLUTE_URI, null);
    public static final Key<Integer> ACCESS_RIGHTS = overridable("mag.access-rights", Type.between(0, 1), "1");
    public static final Key<Integer> COMPLETENESS = overridable("mag.completeness", Type.between(0, 1), "0");
    public static final Key<Path> SCHEMA = service("mag.schema", Type.PATH, null);
    public static final Key<Boolean> METS = overridable("mets.enabled", Type.FLAG, "false");
    public static final Key<String> METS_INSTITUTION = overridable("mets.institution", Type.TEXT, null);
    public static final Key<String> METS_AUTHORITY = overridable("mets.institution-authority", Type.TEXT, "ISIL");
    public static final Key<String> METS_LICENSE = overridable("mets.license", Type.WEB_ADDRESS, null);
    public static final Key<String> METS_RIGHTS = overridable("mets.rights", Type.WEB_ADDRESS, null);
    public static final Key<String> METS_LICENSE_LABEL = overridable("mets.license-label", Type.XML_NAME, "LICENSE");
    public static final Key<String> METS_HOLDERS = overridable("mets.rights-holders", Type.NAMED_CODES, null);
    public static final Key<String> METS_RELATION =
            overridable("mets.relation", Type.oneOf("representation", "documents", "digitalBorn"), "representation");
    public static final Key<String> METS_SOURCE = overridable("mets.record-source", Type.TEXT, null);
    public static final Key<String> METS_CONTEXT = overridable("mets.context", Type.NAMED_CODE, null);
    public static final Key<Boolean> METS_IPAC = overridable("mets.ipac", Type.FLAG, "false");
    public static final Key<Path> METS_SCHEMA = service("mets.schema", Type.PATH, null);

    public static final Key<Boolean> RIGHTS_CLEARED = overridable("rights.cleared", Type.FLAG, "false");
    public static final Key<Boolean> OMIT_SOLE_CREATOR = overridable("stru.omit-sole-creator", Type.FLAG, "false");
    public static final Key<Boolean> INVENTORY_REQUIRED = overridable("inventory.required", Type.FLAG, "true");
    public static final Key<Boolean> ANALYTICS = overridable("analytics.enabled", Type.FLAG, "false");
    public static final Key<Boolean> COUNT_IMAGES = overridable("manuscripts.count-images", Type.FLAG, "false");
    public static final Key<Map<String, Usage>> FOLDER_USAGE = overridable("folders.usage", Type.USAGES, null);
    public static final Key<String> TITLES_TRUST = overridable("titles.trust", Type.TRUSTED_SOURCES, "none");
    public static final Key<Boolean> LOOKUP = overridable("lookup.enabled", Type.FLAG, "false");
    public static final Key<String> LOOKUP_URL = service(
            "lookup.url",
            Type.startingWith("https://musicbrainz.org/ws/2", "https://", "http://"),
            "https://musicbrainz.org/ws/2");
    public static final Key<String> LOOKUP_CONTACT = overridable("lookup.contact", Type.TEXT, null);
    public static final Key<Boolean> TEXTS_AGREED = overridable("texts.agreed", Type.FLAG, "false");
    public static final Key<String> CATALOGUE_ENCODING = overridable("catalogue.encoding", Type.CHARSET, null);
    public static final Key<Boolean> DERIVE = overridable("derive.enabled", Type.FLAG, "false");
    public static final Key<String> FFMPEG = service("derive.ffmpeg", Type.TEXT, "ffmpeg");
    public static final Key<Duration> DERIVE_TIMEOUT = service("derive.timeout", Type.DURATION, "30m");
    public static final Key<Language> LANGUAGE = overridable("language", Type.LANGUAGE, null);

    public static final Key<Duration> QUIET_PERIOD = overridable("intake.quiet-period", Type.DURATION, "2m");
    public static final Key<Duration> POLL = overridable("intake.poll", Type.DURATION, "5s");
    public static final Key<Duration> TIMEOUT = overridable("intake.timeout", Type.DURATION, "60s");
    public static final Key<Boolean> CLEAR_DELIVERED = overridable("intake.clear-delivered", Type.FLAG, "false");
    public static final Key<Long> QUOTA = overridable("intake.quota", Type.SIZE, "10TB");
    public static final Key<Integer> MAX_FILES = overridable("intake.max-files", Type.between(1, 1_000_000), "50000");

    public static final Key<Path> ZONE_PATH = zone("path", Type.PATH);
    public static final Key<String> ZONE_URL = zone("url", SFTP_URL);
    public static final Key<Path> ZONE_KEY_FILE = zone("key-file", Type.PATH);
    public static final Key<String> ZONE_PASSWORD = zone("password", Type.TEXT);
    public static final Key<Path> ZONE_KNOWN_HOSTS = zone("known-hosts", Type.PATH);

    public static final Key<List<String>> ZONE_MAIL = zone("mail", Type.EMAILS);

    public static final Key<Boolean> SFTP_ENABLED = service("sftp.enabled", Type.FLAG, "true");
    public static final Key<String> SFTP_HOST = service("sftp.host", Type.TEXT, "127.0.0.1");
    public static final Key<Integer> SFTP_PORT = service("sftp.port", Type.PORT, "2222");

    public static final Key<String> BROKER_HOST = service("broker.host", Type.TEXT, "127.0.0.1");
    public static final Key<Integer> BROKER_PORT = service("broker.port", Type.PORT, "61616");
    public static final Key<String> BROKER_URL =
            service("broker.url", Type.startingWith("tcp://host:61616", "tcp://", "(tcp://"), null);
    public static final Key<String> BROKER_USER = service("broker.user", Type.TEXT, null);
    public static final Key<String> BROKER_PASSWORD = service("broker.password", Type.TEXT, null);
    public static final Key<Boolean> BROKER_TLS = service("broker.tls", Type.FLAG, "false");

    public static final Key<Boolean> SHARED_QUEUES = service("queues.shared", Type.FLAG, "true");
    public static final Key<String> HTTP_HOST = service("http.host", Type.TEXT, "127.0.0.1");
    public static final Key<Integer> HTTP_PORT = service("http.port", Type.PORT, "8080");
    public static final Key<String> HTTP_USER = service("http.user", Type.TEXT, null);
    public static final Key<String> HTTP_PASSWORD = service("http.password", Type.TEXT, null);
    public static final Key<Boolean> HTTP_TLS = service("http.tls", Type.FLAG, "false");

    public static final Key<URI> PUBLIC_URL = service("http.public-url", Type.PUBLIC_URL, null);
    public static final Key<List<InetAddress>> PROXIES = service("http.proxies", Type.ADDRESSES, null);
    public static final Key<Boolean> OAI = overridable("oai.enabled", Type.FLAG, "false");
    public static final Key<String> OAI_NAME = service("oai.name", Type.TEXT, null);
    public static final Key<String> OAI_EMAIL = service("oai.admin-email", Type.EMAIL, null);
    public static final Key<Integer> OAI_RATE = service("oai.requests-per-second", Type.between(1, 100_000), "100");
    public static final Key<Path> KEYSTORE = service("tls.keystore", Type.PATH, null);
    public static final Key<String> KEYSTORE_PASSWORD = service("tls.keystore-password", Type.TEXT, null);

    public static final Key<String> LEDGER_URL =
            service("ledger.url", Type.startingWith("jdbc:postgresql://host/magpipe", "jdbc:postgresql:"), null);
    public static final Key<String> LEDGER_USER = service("ledger.user", Type.TEXT, null);
    public static final Key<String> LEDGER_PASSWORD = service("ledger.password", Type.TEXT, null);

    public static final Key<Path> STORE_PATH = service("store.path", Type.PATH, null);
    public static final Key<Long> MIN_FREE = service("store.min-free", Type.SIZE, "200MB");
    public static final Key<String> STORE_URL = service("store.url", SFTP_URL, null);
    public static final Key<Path> STORE_KEY_FILE = service("store.key-file", Type.PATH, null);
    public static final Key<String> STORE_PASSWORD = service("store.password", Type.TEXT, null);
    public static final Key<Path> STORE_KNOWN_HOSTS = service("store.known-hosts", Type.PATH, null);

    public static final Key<URI> MAIL_URL = service("mail.url", Type.MAIL_SERVER, null);
    public static final Key<String> MAIL_USER = service("mail.user", Type.TEXT, null);
    public static final Key<String> MAIL_PASSWORD = service("mail.password", Type.TEXT, null);
    public static final Key<String> MAIL_FROM = service("mail.from", Type.SENDER, null);
    public static final Key<List<String>> MAIL_OPERATORS = service("mail.operators", Type.EMAILS, null);
    public static final Key<Duration> MAIL_DIGEST = service("mail.digest", Type.DURATION, "1h");
    public static final Key<Integer> WORKER_THREADS = service("worker.threads", Type.between(1, 64), "4");
    public static final Key<Duration> LEASE = service("worker.lease", Type.DURATION, "30s");
    public static final Key<String> LOG_FORMAT = service("log.format", Type.oneOf("text", "json"), "text");
    public static final Key<String> LOG_LEVEL =
            service("log.level", Type.oneOf("debug", "info", "warn", "error"), "info");

    private Keys() {}

    public static Collection<Key<?>> all() {
        return Collections.unmodifiableCollection(ALL.values());
    }

    static Optional<Key<?>> named(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    private static <T> Key<T> service(String name, Type<T> type, @Nullable String fallback) {
        return register(new Key<>(name, type, fallback, Scope.SERVICE));
    }

    private static <T> Key<T> overridable(String name, Type<T> type, @Nullable String fallback) {
        return register(new Key<>(name, type, fallback, Scope.OVERRIDABLE));
    }

    private static <T> Key<T> zone(String name, Type<T> type) {
        return register(new Key<>(name, type, null, Scope.ZONE));
    }

    private static <T> Key<T> register(Key<T> key) {
        ALL.put(key.name(), key);
        return key;
    }
}
