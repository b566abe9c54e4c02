package org.magpipe.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.ledger.LedgerCode;

/** Every status against every event. A cell is the next verdict, "+" for a new revision, "?" for a doubt, and the message. */
class LifecycleTest {
    private static final String TABLE = """
            status     | clean               | doubtful       | incomplete | damaged           | same clean          | same doubtful      | approve            | approve other | send back         | set aside    | withdraw
            new        | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered+ OUTBOUND | review+ REVIEW     | refused            | refused       | refused           | waiting DEAD | refused
            waiting    | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered+ OUTBOUND | review+ REVIEW     | refused            | refused       | refused           | waiting DEAD | refused
            rejected   | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected          | delivered+ OUTBOUND | review+ REVIEW     | refused            | refused       | refused           | waiting DEAD | refused
            review     | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered OUTBOUND  | review             | delivered OUTBOUND | refused       | rejected REJECTED | waiting DEAD | refused
            sent back  | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | rejected REJECTED   | rejected           | refused            | refused       | refused           | waiting DEAD | refused
            taken back | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered OUTBOUND  | review             | refused            | refused       | refused           | waiting DEAD | refused
            delivered  | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered           | delivered?         | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            approved   | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered           | delivered          | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            spoilt     | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected          | delivered           | delivered          | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            replayed   | delivered+ OUTBOUND | review+ REVIEW | delivered? | delivered?        | delivered           | delivered?         | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            rechecked  | delivered+ OUTBOUND | delivered?     | delivered? | delivered?        | delivered           | delivered?         | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            in doubt   | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered           | delivered?         | delivered          | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            confirmed  | delivered+ OUTBOUND | delivered      | delivered? | delivered?        | delivered           | delivered          | refused            | refused       | refused           | waiting DEAD | withdrawn WITHDRAWN
            withdrawn  | withdrawn           | withdrawn      | withdrawn  | withdrawn         | withdrawn           | withdrawn          | refused            | refused       | refused           | withdrawn    | refused
            restored   | delivered+ OUTBOUND | review+ REVIEW | waiting    | rejected REJECTED | delivered OUTBOUND  | delivered OUTBOUND | refused            | refused       | refused           | waiting DEAD | refused
            """;

    private static final Finding RETURNED = LedgerCode.REVIEW_RETURNED.at("ID", "no");
    private static final ResourceStatus NEW = new ResourceStatus(null, List.of(), BuildCause.INPUT, null, null);
    private static final Map<String, ResourceEvent> EVENTS = Map.ofEntries(
            Map.entry("clean", built("second")),
            Map.entry("doubtful", built("second", Effect.REVIEW)),
            Map.entry("incomplete", built(null, Effect.WAIT)),
            Map.entry("damaged", built(null, Effect.REJECT)),
            Map.entry("same clean", built("first")),
            Map.entry("same doubtful", built("first", Effect.REVIEW)),
            Map.entry("approve", new ResourceEvent.Approved(1)),
            Map.entry("approve other", new ResourceEvent.Approved(2)),
            Map.entry("send back", new ResourceEvent.SentBack(1, "no", RETURNED)),
            Map.entry("set aside", new ResourceEvent.SetAside(LedgerCode.PIPELINE_SET_ASIDE.at("ID"), true)),
            Map.entry("replay", new ResourceEvent.Replayed()),
            Map.entry("recheck", new ResourceEvent.Rechecked()));
    /** Each status, by the events that lead to it. */
    private static final Map<String, List<String>> STATUSES = Map.ofEntries(
            Map.entry("new", List.of()),
            Map.entry("withdrawn", List.of("same clean", "withdraw")),
            Map.entry("restored", List.of("same doubtful", "approve", "withdraw", "replay")),
            Map.entry("waiting", List.of("incomplete")),
            Map.entry("rejected", List.of("damaged")),
            Map.entry("review", List.of("same doubtful")),
            Map.entry("sent back", List.of("same doubtful", "send back")),
            Map.entry("taken back", List.of("same doubtful", "send back", "replay")),
            Map.entry("delivered", List.of("same clean")),
            Map.entry("approved", List.of("same doubtful", "approve")),
            Map.entry("spoilt", List.of("same doubtful", "approve", "damaged")),
            Map.entry("replayed", List.of("same clean", "replay")),
            Map.entry("rechecked", List.of("same clean", "recheck")),
            Map.entry("in doubt", List.of("same clean", "recheck", "doubtful")),
            Map.entry("confirmed", List.of("same clean", "recheck", "doubtful", "approve", "recheck")));

    private static ResourceEvent built(String fingerprint, Effect... effects) {
        Text text = new Text("", "");
        return new ResourceEvent.Built(
                Stream.of(effects)
                        .map(effect -> new Finding(effect.name(), effect, "ID", text, text))
                        .toList(),
                fingerprint,
                true,
                comment -> RETURNED);
    }

    private static ResourceEvent event(String name, ResourceStatus now) {
        int delivered = now.latest() != null && now.latest().sentOutbound() ? now.revision() : 0;
        return name.equals("withdraw")
                ? new ResourceEvent.Withdrawn(delivered, LedgerCode.DELIVERED_WITHDRAWN.at("ID", "wrong"))
                : EVENTS.get(name);
    }

    private static ResourceStatus status(String name) {
        ResourceStatus status = NEW;
        for (String event : STATUSES.get(name)) {
            status = Lifecycle.next(status, event(event, status)).orElseThrow().next();
        }
        return status;
    }

    static Stream<Arguments> cells() {
        List<List<String>> rows = TABLE.lines()
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .toList();
        return rows.stream()
                .skip(1)
                .flatMap(row -> IntStream.range(1, row.size())
                        .mapToObj(column -> Arguments.of(row.get(0), rows.get(0).get(column), row.get(column))));
    }

    @ParameterizedTest(name = "{0}, {1}: {2}")
    @MethodSource("cells")
    void eachPairHasItsOutcome(String name, String event, String expected) {
        ResourceStatus now = status(name);

        assertThat(Lifecycle.next(now, event(event, now))
                        .map(step -> step.next().verdict().label()
                                + (step.next().revision() > now.revision() ? "+" : "")
                                + (step.next().doubt() == null ? "" : "?")
                                + (step.message() == Transition.Message.NONE ? "" : " " + step.message()))
                        .orElse("refused"))
                .isEqualTo(expected);
    }

    @Test
    void askingForABuildChangesNoStateAndNeverHidesNewInput() {
        for (String name : STATUSES.keySet().stream()
                .filter(status -> !status.equals("withdrawn"))
                .toList()) {
            for (String event : List.of("replay", "recheck")) {
                ResourceStatus now = status(name);
                Transition step = Lifecycle.next(now, EVENTS.get(event)).orElseThrow();

                assertThat(step.message()).isEqualTo(Transition.Message.NONE);
                assertThat(step.next())
                        .usingRecursiveComparison()
                        .comparingOnlyFields("verdict", "findings", "doubt")
                        .isEqualTo(now);
                assertThat(step.next().due() == BuildCause.INPUT).isEqualTo(name.equals("new"));
            }
        }
    }

    @Test
    void theTableHasEveryStatusAndEveryKindOfEvent() {
        assertThat(cells().map(cell -> cell.get()[0]).distinct())
                .containsExactlyInAnyOrderElementsOf(STATUSES.keySet());
        assertThat(Stream.concat(EVENTS.keySet().stream(), Stream.of("withdraw"))
                        .map(name -> event(name, NEW))
                        .<Class<?>>map(Object::getClass)
                        .distinct())
                .containsExactlyInAnyOrder(ResourceEvent.class.getPermittedSubclasses());
    }

    @Test
    void withoutABrokerEveryBuildStandsByItself() {
        ResourceEvent.Built doubtful = (ResourceEvent.Built) EVENTS.get("same doubtful");
        Transition step = Lifecycle.next(
                        status("delivered"),
                        new ResourceEvent.Built(doubtful.findings(), "first", false, comment -> RETURNED))
                .orElseThrow();

        assertThat(step.next().verdict()).isEqualTo(State.REVIEW);
        assertThat(step.message()).isEqualTo(Transition.Message.NONE);
    }
}
