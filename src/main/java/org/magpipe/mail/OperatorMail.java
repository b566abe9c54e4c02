package org.magpipe.mail;

import java.util.List;
import java.util.function.Consumer;
import org.magpipe.fault.FaultWords;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.ledger.OperatorNews;
import org.magpipe.report.Words;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** The messages to the operators, in the service's language. */
public record OperatorMail(Settings settings) {
    public MailOutbox.Draft faults(List<Faults.Fault> faults) {
        MailText text = new MailText(settings.language());
        Words words = new Words(settings.language());
        text.paragraph(text.say("fault.lead"));
        list(
                text,
                faults,
                fault -> text.paragraph(text.say(
                                "fault.entry",
                                FaultWords.subject(fault.subject()),
                                words.time(fault.since()),
                                words.number(fault.attempts())))
                        .line(1, words.of(FaultWords.cause(fault.message()))));
        return draft(
                text,
                text.say(
                        "fault.subject",
                        named(text, faults.stream().map(Faults.Fault::subject).toList())),
                "");
    }

    public MailOutbox.Draft ends(List<String> subjects) {
        MailText text = new MailText(settings.language());
        text.paragraph(text.say("end.lead"));
        list(
                text,
                subjects,
                subject -> text.line(0, "- " + FaultWords.subject(subject).in(settings.language())));
        return draft(text, text.say("end.subject", named(text, subjects)), "");
    }

    public MailOutbox.Draft deadLetters(List<OperatorNews.DeadLetter> letters) {
        MailText text = new MailText(settings.language());
        text.paragraph(text.say("dead.lead"));
        list(
                text,
                letters,
                dead -> text.paragraph(dead.ref().toString())
                        .line(1, FaultWords.cause(dead.cause()).in(settings.language())));
        return draft(text, text.say("dead.subject", letters.size()), "dead-letters");
    }

    private static <T> void list(MailText text, List<T> all, Consumer<T> entry) {
        all.stream().limit(MailText.MOST_LISTED).forEach(entry);
        text.more(0, all.size() - MailText.MOST_LISTED);
    }

    private String named(MailText text, List<String> subjects) {
        return FaultWords.subject(subjects.get(0)).in(settings.language())
                + (subjects.size() > 1 ? " " + text.say("more", subjects.size() - 1) : "");
    }

    private MailOutbox.Draft draft(MailText text, String subject, String page) {
        settings.find(Keys.PUBLIC_URL).ifPresent(url -> text.paragraph(url + page));
        return new MailOutbox.Draft(
                settings.get(Keys.MAIL_OPERATORS), subject.replaceAll("\\p{Cc}+", " "), text.toString());
    }
}
