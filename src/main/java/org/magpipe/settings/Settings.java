package org.magpipe.settings;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.magpipe.finding.Language;
import org.magpipe.internal.Internal;
import org.magpipe.resource.PackageRules;
import org.magpipe.settings.Key.Scope;

/** Checked settings. A key that is unknown, or a value that is wrong, never gets this far. */
public final class Settings {
    /** Also an SFTP user's name and a folder's name. */
    public static final Pattern ZONE_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,62}");

    public static final String PROVISIONAL_STPROG = "https://example.invalid/progetto-da-indicare";
    public static final String PROVISIONAL_AGENCY = "Istituzione da indicare";

    private static final Pattern ZONE_KEY = Pattern.compile("zones\\.([^.]*)\\.(.+)");

    private final Map<String, String> values;

    private final Map<String, String> origins;

    private Settings(Map<String, String> values, Map<String, String> origins) {
        this.values = Map.copyOf(values);
        this.origins = Map.copyOf(origins);
    }

    /** An empty value means "not set". */
    public static Settings of(Map<String, String> written) {
        return of(written, Map.of());
    }

    static Settings of(Map<String, String> written, Map<String, String> origins) {
        Settings settings = checked(written, origins);
        if (settings.harvested()
                && Stream.of(Keys.PUBLIC_URL, Keys.OAI_NAME, Keys.OAI_EMAIL)
                        .anyMatch(key -> settings.find(key).isEmpty())) {
            throw new UsageException("With oai.enabled, set http.public-url, oai.name and oai.admin-email too.");
        }
        settings.requireContact();
        if (settings.find(Keys.MAIL_URL).isPresent()
                && settings.find(Keys.MAIL_FROM).isEmpty()) {
            throw new UsageException("With mail.url, set mail.from too: the address that messages come from.");
        }
        MetsSettings.requireWhereEnabled(settings);
        settings.zones().forEach(zone -> settings.forZone(zone).requireContact());
        return settings;
    }

    private static Settings checked(Map<String, String> written, Map<String, String> origins) {
        Map<String, String> values = new TreeMap<>();
        written.forEach((name, value) -> {
            Key<?> key = keyFor(name);
            if (!value.isBlank()) {
                check(name, key, value.strip());
                values.put(name, value.strip());
            }
        });
        return new Settings(values, origins);
    }

    /** Whether the service, or any zone, is open to harvesters. */
    @Internal
    public boolean harvested() {
        return get(Keys.OAI) || zones().stream().anyMatch(zone -> forZone(zone).get(Keys.OAI));
    }

    private void requireContact() {
        if (get(Keys.LOOKUP) && find(Keys.LOOKUP_CONTACT).isEmpty()) {
            throw new UsageException(
                    "MusicBrainz wants to know who is asking. With lookup.enabled, set lookup.contact to an e-mail address or a URL.");
        }
    }

    /** The value of a setting that has a default, or that the caller knows to be set. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new UsageException("The setting " + key.name() + " is missing."));
    }

    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(values.getOrDefault(key.name(), key.fallback()))
                .map(key.type().parser());
    }

    public Settings with(Key<?> key, String value) {
        check(key.name(), key, value);
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key.name(), value);
        return new Settings(changed, origins);
    }

    Settings and(Map<String, String> more, String origin) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(more);
        Map<String, String> from = new HashMap<>(origins);
        more.keySet().forEach(name -> from.put(name, origin));
        return checked(all, from);
    }

    /** What is set, as it was written, without the defaults. */
    Map<String, String> written() {
        return values;
    }

    /** Also known for a setting that an empty value has unset. */
    Optional<String> originOf(String name) {
        return Optional.ofNullable(origins.get(name));
    }

    /** These settings as one zone sees them: with its own keys and overrides on top. */
    public Settings forZone(String zone) {
        String prefix = "zones." + zone + ".";
        Map<String, String> merged = new HashMap<>(values);
        values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                merged.put(name.substring(prefix.length()), value);
            }
        });
        return new Settings(merged, origins);
    }

    /** The zones that any setting names. */
    public Set<String> zones() {
        return values.keySet().stream()
                .map(ZONE_KEY::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the settings make this a local or a remote zone. */
    @Internal
    public boolean places(String zone) {
        return Stream.of(Keys.ZONE_PATH, Keys.ZONE_URL)
                .anyMatch(key -> values.containsKey("zones." + zone + "." + key.name()));
    }

    public Language language() {
        return find(Keys.LANGUAGE).orElseGet(() -> Language.of(Locale.getDefault()));
    }

    public PackageRules rules() {
        return new PackageRules(
                find(Keys.STPROG).map(URI::toString).orElse(PROVISIONAL_STPROG),
                find(Keys.AGENCY).orElse(PROVISIONAL_AGENCY),
                find(Keys.COLLECTION).map(URI::toString).orElse(null),
                get(Keys.ACCESS_RIGHTS),
                get(Keys.COMPLETENESS),
                get(Keys.RIGHTS_CLEARED),
                get(Keys.OMIT_SOLE_CREATOR),
                get(Keys.INVENTORY_REQUIRED),
                get(Keys.DERIVE),
                get(Keys.COUNT_IMAGES),
                get(Keys.ANALYTICS),
                find(Keys.FOLDER_USAGE).orElse(Map.of()),
                List.of("rip", "both").contains(get(Keys.TITLES_TRUST)),
                List.of("lookup", "both").contains(get(Keys.TITLES_TRUST)),
                get(Keys.LOOKUP),
                get(Keys.TEXTS_AGREED));
    }

    static Key<?> keyFor(String name) {
        Matcher inZone = ZONE_KEY.matcher(name);
        if (!inZone.matches()) {
            return known("", name, Scope.ZONE);
        }
        if (!ZONE_NAME.matcher(inZone.group(1)).matches()) {
            throw new UsageException("The zone's name in " + name + " may have only letters, digits, - and _.");
        }
        return known("zones." + inZone.group(1) + ".", inZone.group(2), Scope.SERVICE);
    }

    private static Key<?> known(String prefix, String name, Scope excluded) {
        Optional<Key<?>> key = Keys.named(name);
        if (key.isPresent() && key.get().scope() != excluded) {
            return key.get();
        }
        if (key.isPresent()) {
            throw new UsageException(
                    excluded == Scope.ZONE
                            ? "The setting " + name + " belongs to a zone. Write zones.NAME." + name + "."
                            : "A zone cannot override " + name + ". Set it without " + prefix);
        }
        String nearest = Keys.all().stream()
                .filter(candidate -> candidate.scope() != excluded)
                .map(Key::name)
                .min(Comparator.comparing(
                        candidate -> LevenshteinDistance.getDefaultInstance().apply(candidate, name)))
                .orElseThrow();
        throw new UsageException(
                "Unknown setting " + prefix + name + ". The nearest known one is " + prefix + nearest + ".");
    }

    private static void check(String name, Key<?> key, String value) {
        try {
            requireNonNull(key.type().parser().apply(value));
        } catch (IllegalArgumentException e) {
            String echoed = key.secret() ? "" : ", not \"" + value + "\"";
            throw new UsageException(
                    "The setting " + name + " must be " + key.type().expected() + echoed + ".");
        }
    }
}
