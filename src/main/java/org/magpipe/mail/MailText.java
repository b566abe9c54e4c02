package org.magpipe.mail;

import org.apache.commons.lang3.StringUtils;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.report.Words;

/** The lines of a message in plain text. Whatever users wrote stays within its line. */
final class MailText {
    /** Of each kind of thing. The rest are counted. */
    static final int MOST_LISTED = 100;

    private static final int LONGEST_LINE = 900;
    private final StringBuilder lines = new StringBuilder();
    private final Language language;

    MailText(Language language) {
        this.language = language;
    }

    String say(String key, Object... arguments) {
        return Messages.text("mail", key, arguments).in(language);
    }

    MailText line(int depth, String text) {
        lines.append("  ".repeat(depth))
                .append(StringUtils.abbreviate(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "), LONGEST_LINE))
                .append('\n');
        return this;
    }

    MailText paragraph(String text) {
        lines.append(lines.isEmpty() ? "" : "\n");
        return line(0, text);
    }

    MailText more(int depth, int left) {
        return left > 0 ? line(depth, say("more", new Words(language).number(left))) : this;
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
