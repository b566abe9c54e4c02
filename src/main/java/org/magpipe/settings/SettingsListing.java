package org.magpipe.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;

/** Every value in force, with its origin and without secrets. */
@Internal
public final class SettingsListing {
    /** {@code value} is empty for a setting that is not set and has no default. */
    public record Line(String name, String value, String origin) {}

    private final Settings settings;
    private final LastStart last;
    private final Map<String, String> lastValues;

    /** A value whose origin the settings do not know is one of the logins that the home keeps. */
    public SettingsListing(Settings settings, LastStart last) {
        this.settings = settings;
        this.last = last;
        this.lastValues = last.values();
    }

    /** The service's own settings, and then those that name a zone. */
    public List<Line> ofService() {
        return Stream.concat(
                        Keys.all().stream()
                                .filter(key -> key.scope() != Key.Scope.ZONE)
                                .map(Key::name),
                        Stream.concat(settings.written().keySet().stream(), lastValues.keySet().stream())
                                .filter(name -> name.startsWith("zones."))
                                .distinct()
                                .sorted())
                .map(this::line)
                .toList();
    }

    /** As that zone sees them. */
    public List<Line> ofZone(String zone) {
        return Keys.all().stream()
                .map(key -> {
                    String name = "zones." + zone + "." + key.name();
                    Line own = key.scope() == Key.Scope.SERVICE
                                    || !settings.written().containsKey(name) && !givenOnlyAtTheStart(name)
                            ? null
                            : line(name);
                    if (own != null) {
                        return new Line(key.name(), own.value(), own.origin() + ", as " + name);
                    }
                    return key.scope() == Key.Scope.ZONE ? new Line(key.name(), "", "not set") : line(key.name());
                })
                .toList();
    }

    private Line line(String name) {
        Key<?> key = Settings.keyFor(name);
        String then = lastValues.get(name);
        if (then != null && givenOnlyAtTheStart(name)) {
            return new Line(name, then, last.originOf(name).orElseThrow() + " at the last start");
        }
        String written = settings.written().get(name);
        String fallback = Objects.toString(key.fallback(), "");
        String value = written == null ? fallback : key.masked(written);
        String origin = written != null
                ? settings.originOf(name).orElse("secrets.properties")
                : fallback.isEmpty() ? "not set" : "default";
        String before = then == null ? fallback : then;
        boolean samePath = key.type().equals(Type.PATH)
                && !value.isEmpty()
                && Path.of(value).toAbsolutePath().toString().equals(before);
        return new Line(
                name,
                value,
                lastValues.isEmpty() || before.equals(value) || samePath
                        ? origin
                        : origin + "; the last start had " + (before.isEmpty() ? "none" : before));
    }

    /** The service's command line and environment are not this command's. */
    private boolean givenOnlyAtTheStart(String name) {
        Predicate<String> passing =
                origin -> !origin.startsWith(SettingsSources.FILE) && !origin.equals(LastStart.ORIGIN);
        return last.originOf(name).filter(passing).isPresent()
                && settings.originOf(name).filter(passing).isEmpty();
    }
}
