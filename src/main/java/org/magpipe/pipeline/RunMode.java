package org.magpipe.pipeline;

import java.util.function.Function;
import java.util.function.Predicate;
import org.magpipe.finding.Effect;
import org.magpipe.finding.State;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/**
 * What differs between {@code build} and the service. Only {@link Engine} reads it, and gives each stage its own share.
 *
 * @param announces whether there is a broker, and a reviewer
 * @param crashesAllowed in a row, before a resource is set aside
 * @param slowBuilds how many builds that make web copies, or copy to another server, may run at once
 * @param provisionalSettings the effect of a missing {@code mag.stprog} or {@code mag.agency}
 * @param hostIsOut the states of a whole document in which its analytic records may follow it
 * @param faultSubject under which name a fault in building that resource is kept
 */
record RunMode(
        boolean announces,
        int crashesAllowed,
        int slowBuilds,
        Effect provisionalSettings,
        Predicate<State> hostIsOut,
        Function<Ref, String> faultSubject) {
    static final RunMode ONE_PASS =
            new RunMode(false, 1, Integer.MAX_VALUE, Effect.WARN, State::hasPackage, ref -> "building " + ref.id());

    /** One subject of faults for a zone, lest a full disk fill the console with one for each resource. */
    static RunMode service(Settings settings) {
        return new RunMode(
                true,
                Attempts.CRASHES_ALLOWED,
                Math.max(1, settings.get(Keys.WORKER_THREADS) - 1),
                Effect.REVIEW,
                State.DELIVERED::equals,
                ref -> "building in " + ref.zone());
    }
}
