package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Language;
import org.magpipe.report.Templates;
import org.magpipe.report.Words;

/**
 * What every template knows about its request.
 *
 * @param user "" before the login
 * @param token what the page's forms must carry
 * @param session false for a browser that holds Basic credentials, which cannot log out
 */
public record Page(Words words, String path, Map<String, String> query, String user, String token, boolean session) {
    private static final String LANGUAGE_COOKIE = "magpipe-language";
    private static final Set<String> OUTCOMES = Set.of(
            "approved",
            "sent-back",
            "replayed",
            "mended",
            "paused",
            "resumed",
            "replayed-all",
            "kept",
            "picked",
            "discarded",
            "nothing-new",
            "already");

    /** The language is the one asked for in the address, else the one that this browser last asked for, else the service's. */
    static Page begin(Context context, Language fallback) {
        Optional<Language> asked = language(context.queryParam("lang"));
        if (asked.isPresent() && !Gate.forScripts(context)) {
            context.res()
                    .addHeader(
                            "Set-Cookie",
                            LANGUAGE_COOKIE + "=" + asked.get().tag()
                                    + "; Path=/; HttpOnly; SameSite=Lax; Max-Age=31536000");
        }
        Map<String, String> query = new TreeMap<>();
        context.queryParamMap()
                .forEach((name, values) -> values.stream().findFirst().ifPresent(value -> query.put(name, value)));
        Words words = new Words(
                asked.or(() -> language(context.cookie(LANGUAGE_COOKIE))).orElse(fallback));
        return new Page(words, context.path().replaceFirst("^[/\\\\]+", "/"), query, "", "", false).keep(context);
    }

    private static Optional<Language> language(@Nullable String tag) {
        return Stream.of(Language.values())
                .filter(language -> language.tag().equals(tag))
                .findFirst();
    }

    static Page of(Context context) {
        Page page = context.attribute(Page.class.getName());
        return page != null ? page : new Page(new Words(Language.EN), "/", Map.of(), "", "", false);
    }

    Page admitted(String name, String formToken, boolean bySession) {
        return new Page(words, path, query, name, formToken, bySession);
    }

    Page keep(Context context) {
        context.attribute(Page.class.getName(), this);
        return this;
    }

    void show(Context context, String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("page", this);
        context.contentType("text/html; charset=utf-8")
                .result(Templates.render("console/" + template + ".jte", all).getBytes(UTF_8));
    }

    /** The console's own wording. */
    public String say(String key, Object... arguments) {
        return words.get("console." + key, arguments);
    }

    public String count(String key, long number) {
        return words.count("console." + key, number);
    }

    /** What the action that led here did, or "". */
    public String outcome() {
        String done = query.getOrDefault("done", "");
        return OUTCOMES.contains(done) ? say("done." + done) : "";
    }

    /** This address with one parameter changed. */
    public String with(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(query);
        changed.keySet().removeAll(Set.of("done", "lang"));
        changed.put(name, value.toString());
        return Links.with(path, changed);
    }

    public String ago(Instant then) {
        return words.span(Duration.between(then, Instant.now()));
    }
}
