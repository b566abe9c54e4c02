package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Permission;
import org.magpipe.access.User;
import org.magpipe.finding.Language;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Search;
import org.magpipe.report.Templates;
import org.magpipe.report.Words;

/**
 * What every template knows about its request.
 *
 * @param user "" before the login
 * @param token what the page's forms must carry
 * @param session false for a browser that holds Basic credentials, which cannot log out
 * @param prefix the path that a proxy puts before every address
 * @param outcome what the action that led here did, or ""
 */
public record Page(
        Words words,
        String path,
        Map<String, String> query,
        String user,
        String token,
        boolean session,
        @Nullable User account,
        String prefix,
        String outcome) {
    private static final String LANGUAGE_COOKIE = "magpipe-language";

    public Page(Words words, String path, Map<String, String> query, String user, String token, boolean session) {
        this(words, path, query, user, token, session, null, "", "");
    }

    /** The language is the one asked for in the address, else the one that this browser last asked for, else the service's. */
    static Page begin(Context context, Language fallback, String prefix) {
        Optional<Language> asked = language(context.queryParam("lang"));
        boolean first = context.attribute(Page.class.getName()) == null;
        // A page that updates itself keeps its language, whatever another tab has chosen since.
        Optional<Language> ofPage = language(context.header("X-Page-Language"));
        if (first && ofPage.isEmpty() && asked.isPresent() && !Gate.forScripts(context)) {
            context.res()
                    .addHeader(
                            "Set-Cookie",
                            LANGUAGE_COOKIE + "=" + asked.get().tag() + "; Path=" + prefix
                                    + "/; HttpOnly; SameSite=Lax; Max-Age=31536000");
        }
        Map<String, String> query = new TreeMap<>();
        context.queryParamMap()
                .forEach((name, values) -> values.stream().findFirst().ifPresent(value -> query.put(name, value)));
        Words words = new Words(ofPage.or(() -> asked)
                .or(() -> language(context.cookie(LANGUAGE_COOKIE)))
                .orElse(fallback));
        return new Page(words, context.path().replaceFirst("^[/\\\\]+", "/"), query, "", "", false, null, prefix, "")
                .keep(context);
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

    Page admitted(User who, String formToken, boolean bySession) {
        return new Page(words, path, query, who.name(), formToken, bySession, who, prefix, outcome);
    }

    static void redirect(Context context, String address) {
        context.redirect(of(context).prefix + address, HttpStatus.SEE_OTHER);
    }

    @Internal
    public boolean may(Permission permission) {
        return account != null && account.may(permission);
    }

    /** The zones that the user may see; empty for all. */
    List<String> zones() {
        return Objects.requireNonNull(account).zones();
    }

    Page keep(Context context) {
        context.attribute(Page.class.getName(), this);
        return this;
    }

    void show(Context context, String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put(
                "page",
                new Page(
                        words,
                        path,
                        query,
                        user,
                        token,
                        session,
                        account,
                        prefix,
                        Notices.take(context).map(words::of).orElse("")));
        context.contentType("text/html; charset=utf-8")
                .result(ProxyView.withPrefix(prefix, Templates.render("console/" + template + ".jte", all))
                        .getBytes(UTF_8));
    }

    /** The console's own wording. */
    public String say(String key, Object... arguments) {
        return words.get("console." + key, arguments);
    }

    public String count(String key, long number) {
        return words.count("console." + key, number);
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

    /** The list on this page as a file, in the page's order and language. */
    @Internal
    public String export(String format, Search.Order order) {
        Map<String, String> chosen = new TreeMap<>(query);
        chosen.putAll(Map.of("order", Words.label(order), "lang", words.tag(), "page", "", "done", ""));
        return Links.with("/api/resources." + format, chosen);
    }
}
