package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.magpipe.finding.Text;

/** What each user's last action did, to be shown once: the page that Back returns to may no longer be true. */
final class Notices {
    private static final String KEY = Notices.class.getName();
    private static final int MOST = 1_000;
    private final Map<List<String>, Text> unshown = new ConcurrentHashMap<>();

    void attach(Context context) {
        context.attribute(KEY, this);
    }

    static void leave(Context context, String outcome, Text notice) {
        Notices notices = Objects.requireNonNull(context.attribute(KEY));
        if (notices.unshown.size() >= MOST) {
            notices.unshown.clear();
        }
        notices.unshown.put(List.of(Page.of(context).user(), outcome), notice);
    }

    static Optional<Text> take(Context context) {
        Notices notices = context.attribute(KEY);
        return Optional.ofNullable(
                notices == null
                        ? null
                        : notices.unshown.remove(
                                List.of(Page.of(context).user(), Objects.toString(context.queryParam("done"), ""))));
    }
}
