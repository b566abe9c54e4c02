package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.TypedCells;
import org.magpipe.ledger.Typing;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetCells;
import org.magpipe.sheet.SheetToFill;

/** Shows the form for titles and labels, tries what was typed, and saves it. Typed text is never lost to an error. */
record MendForm(Desk desk) {
    private static final String PICK = "pick-";

    /** The resource as a build would now see it, with all that has been typed so far. */
    private record Current(
            ResourceView view,
            Running.Forecast forecast,
            SheetToFill sheet,
            List<SheetCells.Row> rows,
            TypedCells stored) {
        Ref ref() {
            return view.ref();
        }
    }

    void show(Context context) {
        Current now = current(context);
        render(context, now, List.of(), false, now.forecast(), "");
    }

    void submit(Context context) {
        Current now = current(context);
        TypedForm form = new TypedForm(context);
        List<TypedCells.Edit> sent = form.cells(now.rows(), now.stored());
        List<TypedCells.Edit> edits = sent.stream().filter(TypedForm::changed).toList();
        String action = form.text("do").orElse("try");
        boolean blind = !form.saysWhatItSaw()
                && !form.text("inputs")
                        .equals(Optional.of(Long.toString(now.view().inputs())));
        if (action.equals("discard")) {
            desk.ask(ledger -> {
                ledger.typing().discardDraft(now.ref(), Page.of(context).user());
                return true;
            });
            Actions.done(context, Links.to(now.ref()), "discarded");
        } else if (action.startsWith(PICK)) {
            pick(context, now, edits, action.substring(PICK.length()));
        } else if (blind || !(action.equals("save") || action.equals("keep"))) {
            TypedCells tried = now.stored();
            for (TypedCells.Edit edit : edits) {
                tried = tried.with(edit);
            }
            render(
                    context.status(blind ? 409 : 200),
                    now,
                    edits,
                    false,
                    forecast(now.ref(), tried),
                    blind ? "overtaken" : "");
        } else {
            Typing.Kept kept = keep(context, now, edits);
            if (action.equals("keep") && kept.conflicts().isEmpty()) {
                Actions.done(context, Links.to(now.ref()) + "/mend", "kept");
            } else {
                save(context, now, kept, sent, form.text("expect"));
            }
        }
    }

    /** Publishes only what the sender has seen, with the outcome that the button promised. Anything else stays a draft. */
    private void save(
            Context context, Current before, Typing.Kept kept, List<TypedCells.Edit> sent, Optional<String> expected) {
        TypedCells cells = kept.cells();
        Running.Forecast forecast = forecast(before.ref(), cells);
        Set<Corrections.Cell> seen = sent.stream().map(TypedCells.Edit::cell).collect(Collectors.toSet());
        String objection;
        if (!kept.conflicts().isEmpty()) {
            objection = "conflict";
        } else if (cells.draft().stream().anyMatch(entry -> !entry.dormant() && !seen.contains(entry.cell()))) {
            objection = "merged";
        } else if (!cells.draft().isEmpty()
                && expected.filter(state -> !state.equals(forecast.state().label()))
                        .isPresent()) {
            objection = "other-outcome";
        } else if (desk.ask(ledger ->
                ledger.typing().publish(before.ref(), cells, Page.of(context).user()))) {
            Actions.done(context, Links.to(before.ref()), "mended");
            return;
        } else if (desk.ask(ledger -> ledger.typing().of(before.ref())).draft().isEmpty()) {
            Actions.done(context, Links.to(before.ref()), "nothing-new");
            return;
        } else {
            objection = "merged";
        }
        Current now = current(context);
        render(context, now, kept.conflicts(), true, now.forecast(), objection);
    }

    private void pick(Context context, Current now, List<TypedCells.Edit> edits, String source) {
        SheetToFill.Reading reading = now.sheet().sources().stream()
                .filter(offered -> offered.id().equals(source))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        TypedCells cells = keep(context, now, edits).cells();
        keep(context, now, TypedForm.picked(reading, now.rows(), cells));
        Actions.done(context, Links.to(now.ref()) + "/mend", "picked");
    }

    private Typing.Kept keep(Context context, Current now, List<TypedCells.Edit> edits) {
        return desk.ask(ledger -> ledger.typing()
                .keep(now.ref(), now.rows(), edits, Page.of(context).user()));
    }

    private Current current(Context context) {
        ResourceView view = desk.resource(context);
        TypedCells stored = desk.ask(ledger -> ledger.typing().of(view.ref()));
        Running.Forecast forecast = forecast(view.ref(), stored);
        SheetToFill sheet = Optional.ofNullable(
                        forecast.preview().classification().sheet())
                .or(() -> Optional.ofNullable(view.sheet()))
                .orElseThrow(
                        () -> new Refusal(409, "nothing-to-mend", view.ref().id()));
        List<SheetCells.Row> rows = SheetCells.of(sheet);
        return new Current(view, forecast, sheet, rows, stored.among(rows));
    }

    private Running.Forecast forecast(Ref ref, TypedCells cells) {
        return desk.patience().get(() -> desk.running().forecast(ref, cells.allCells()));
    }

    private void render(
            Context context,
            Current now,
            List<TypedCells.Edit> unkept,
            boolean disputes,
            Running.Forecast forecast,
            String notice) {
        SortedMap<String, MediaFile> files = new TreeMap<>();
        desk.patience().get(() -> desk.running().files(now.ref())).forEach(file -> files.put(file.path(), file));
        Page.of(context)
                .show(
                        context,
                        "mend",
                        Map.of(
                                "mending",
                                        new Mending(
                                                now.view(),
                                                now.sheet(),
                                                files,
                                                forecast.preview(),
                                                notice.equals("overtaken")),
                                "typing",
                                        new TypingSheet(
                                                now.rows(), now.stored(), unkept, disputes, forecast.state(), notice)));
    }
}
