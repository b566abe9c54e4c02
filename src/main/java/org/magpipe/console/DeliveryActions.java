package org.magpipe.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.magpipe.access.Permission;
import org.magpipe.ledger.History;
import org.magpipe.ledger.Outbox;
import org.magpipe.ledger.ResourceView;
import org.magpipe.settings.Keys;

/** What is done to a package after its announcement. */
record DeliveryActions(Desk desk) {
    void resend(Context context) {
        ResourceView view = desk.resource(context);
        String consumer = Asked.text(context, "consumer").orElse(null);
        String user = Page.of(context).user();
        boolean shared = consumer != null
                && desk.running()
                        .settings()
                        .find(Keys.BROKER_USER)
                        .filter(consumer::equals)
                        .isPresent();
        if (consumer != null
                && !shared
                && desk.ask(ledger -> ledger.users().all()).stream()
                        .noneMatch(named -> named.name().equals(consumer)
                                && named.may(Permission.READ_OWN_QUEUES)
                                && named.sees(view.ref().zone()))) {
            throw new Refusal(400, "consumer", consumer);
        }
        if (desk.ask(ledger -> ledger.deliveries().resend(List.of(view.ref()), shared ? Outbox.SHARED : consumer, user))
                .isEmpty()) {
            throw new Refusal(409, "not-delivered", view.ref().id());
        }
        Actions.done(context, Links.to(view.ref()), "resent");
    }

    void withdraw(Context context) {
        ResourceView view = desk.resource(context);
        String reason = Asked.comment(context, "reason");
        String user = Page.of(context).user();
        if (desk.ask(ledger -> ledger.deliveries().withdraw(view.ref(), reason, user))) {
            Actions.done(context, Links.to(view.ref()), "withdrawn");
        } else if (!new Actions(desk).repeats(context, view, event -> event.kind() == History.Kind.WITHDRAWN)) {
            throw new Refusal(409, "not-delivered", view.ref().id());
        }
    }

    void receipt(Context context) {
        ResourceView view = desk.resource(context);
        Function<String, String> field = fields(context);
        String comment = field.apply("comment");
        if (!field.apply("revision").matches("[1-9]\\d{0,8}")
                || !field.apply("outcome").matches("accepted|refused")
                || comment.length() > Asked.LONGEST_COMMENT) {
            throw new Refusal(400, "receipt", Asked.LONGEST_COMMENT);
        }
        int revision = Integer.parseInt(field.apply("revision"));
        boolean accepted = field.apply("outcome").equals("accepted");
        String user = Page.of(context).user();
        if (!desk.ask(ledger -> ledger.deliveries().receive(view.ref(), revision, accepted, comment, user))) {
            throw new Refusal(409, "never-delivered", view.ref().id(), revision);
        }
        Api.reply(context, json -> json.writeStringField("done", "received"));
    }

    private static Function<String, String> fields(Context context) {
        try {
            JsonNode body = Asked.hasJson(context)
                    ? new ObjectMapper().readTree(context.bodyAsBytes())
                    : MissingNode.getInstance();
            return name -> body.hasNonNull(name)
                    ? body.path(name).asText()
                    : Asked.text(context, name).orElse("");
        } catch (IOException e) {
            throw new Refusal(400, "receipt", Asked.LONGEST_COMMENT);
        }
    }
}
