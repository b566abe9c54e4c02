package org.magpipe.mail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.DigestNews;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.ledger.ResourceView;
import org.magpipe.report.Words;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** One digest to a zone's depositors, in the zone's language: first what needs them, then what does not. */
public final class ZoneDigest implements DigestNews.Digest {
    private static final int MOST_FINDINGS = 5;
    private final Map<Part, Integer> counts = new EnumMap<>(Part.class);
    private final Map<Part, List<Runnable>> entries = new EnumMap<>(Part.class);
    private final String zone;
    private final Settings settings;
    private final Words words;
    private final MailText text;

    private enum Part {
        NEEDS_YOU,
        FILES,
        REVIEW,
        WITHDRAWN,
        DELIVERED
    }

    /** {@code settings} are the zone's own. */
    public ZoneDigest(String zone, Settings settings) {
        this.zone = zone;
        this.settings = settings;
        this.words = new Words(settings.language());
        this.text = new MailText(settings.language());
    }

    @Override
    public void add(ResourceView resource) {
        List<Finding> open =
                resource.findings().stream().filter(DigestNews::needsSomeone).toList();
        Part part = switch (resource.state()) {
            case WAITING, REJECTED -> Part.NEEDS_YOU;
            case REVIEW -> Part.REVIEW;
            case WITHDRAWN -> Part.WITHDRAWN;
            case DELIVERED -> open.isEmpty() ? Part.DELIVERED : resource.inDoubt() ? Part.REVIEW : Part.NEEDS_YOU;
        };
        add(part, () -> {
            text.line(
                    0,
                    "- " + (resource.ref().id() + " " + resource.title()).strip() + " ("
                            + (part == Part.DELIVERED
                                    ? text.say("revision", resource.revision())
                                    : words.of(resource.state()))
                            + ")");
            List<Finding> shown = part == Part.WITHDRAWN ? resource.findings() : open;
            shown.stream()
                    .sorted(Comparator.comparing(Finding::effect).reversed())
                    .limit(MOST_FINDINGS)
                    .forEach(finding -> explain("  ", finding));
            text.more(1, shown.size() - MOST_FINDINGS);
        });
    }

    @Override
    public void add(Finding finding) {
        add(Part.FILES, () -> explain("- ", finding));
    }

    private void add(Part part, Runnable entry) {
        if (counts.merge(part, 1, Integer::sum) <= MailText.MOST_LISTED) {
            entries.computeIfAbsent(part, any -> new ArrayList<>()).add(entry);
        }
    }

    private void explain(String lead, Finding finding) {
        text.line(0, lead + finding.where() + ": " + words.of(finding.message()))
                .line(2, text.say("remedy", finding.remedy()));
    }

    @Override
    public Optional<MailOutbox.Draft> draft() {
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        text.paragraph(text.say("digest.lead", zone));
        List<String> summary = new ArrayList<>();
        entries.forEach((part, listed) -> {
            int count = counts.getOrDefault(part, 0);
            String heading = text.say("digest." + Words.label(part), words.number(count));
            summary.add(StringUtils.uncapitalize(heading));
            text.paragraph(heading);
            listed.forEach(Runnable::run);
            text.more(0, count - listed.size());
        });
        text.paragraph(text.say("digest.reports"));
        settings.find(Keys.PUBLIC_URL).ifPresent(url -> text.line(0, url + "zones/" + zone));
        return Optional.of(new MailOutbox.Draft(
                settings.get(Keys.ZONE_MAIL),
                text.say("digest.subject", zone, String.join(", ", summary)),
                text.toString()));
    }
}
