package org.magpipe.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.folder.ImageRules;
import org.magpipe.mag.Assembler;
import org.magpipe.mag.Lexical;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.MediaCode;
import org.magpipe.media.MediaFile;
import org.magpipe.media.TextType;
import org.magpipe.validation.Claim.Stated;

/** One claim beside one measured file. A value that cannot be read is the stylesheet's to report. */
final class Comparison {
    private static final Pattern TIME = Pattern.compile("(\\d\\d):(\\d\\d):(\\d\\d).*");

    /** Other producers round to the nearest second, and count an MP3's padding or not. */
    private static final double SECONDS_OF_SLACK = 1;

    /** These say that we cannot vouch for the file's description, not that the file is harmed. */
    private static final Set<String> ONLY_ODD =
            Set.of(MediaCode.MEDIA_MISLABELLED.id(), MediaCode.MEDIA_UNSUPPORTED.id());

    private final String document;
    private final Claim claim;
    private final MediaFile file;
    private final List<Finding> findings = new ArrayList<>();

    Comparison(String document, Claim claim, MediaFile file) {
        this.document = document;
        this.claim = claim;
        this.file = file;
    }

    /** @param start the file's first bytes */
    List<Finding> findings(byte[] start, boolean rightsCleared) {
        Stated md5 = claim.values().get("md5");
        if (md5 != null && !md5.text().equalsIgnoreCase(file.md5())) {
            findings.add(
                    ValidationCode.MAG_MD5_DIFFERS.at(place(md5), claim.href().text(), md5.text(), file.md5()));
        }
        file.findings().stream()
                .filter(flaw -> flaw.effect().isError()
                        && TextType.claimedBy(file.path()).isEmpty())
                .forEach(this::flaw);
        number("filesize", String.valueOf(file.size()));
        Stated mime = claim.values().get("mime");
        if (mime != null) {
            MimeTypes.contradiction(mime.text(), file, start).ifPresent(actual -> differs("mime", mime, actual));
        }
        if (file.image() != null) {
            number("imagelength", String.valueOf(file.image().height()));
            number("imagewidth", String.valueOf(file.image().width()));
            ImageRules.notOpenedByIccu(file.image())
                    .ifPresent(format -> findings.add(ValidationCode.MAG_IMAGE_NOT_OPENED.at(
                            place(claim.href()), claim.href().text(), format)));
        }
        if (file.audio() != null) {
            audio(file.audio(), rightsCleared);
        }
        return findings;
    }

    private void flaw(Finding flaw) {
        findings.add(
                ONLY_ODD.contains(flaw.code())
                        ? flaw.as(Effect.WARN)
                        : ValidationCode.MAG_FILE_DAMAGED.at(place(claim.href()), flaw.message()));
    }

    private void audio(AudioFacts audio, boolean rightsCleared) {
        number("samplingfrequency", Lexical.kilohertz(audio.sampleRate()));
        if (!audio.lossy()) {
            number("bitpersample", String.valueOf(audio.bitsPerSample()));
        } else if (!audio.variableBitrate()) {
            number("bitrate", String.valueOf(audio.kbps()));
        }
        Stated duration = claim.values().get("duration");
        double stated = duration == null ? Double.NaN : seconds(duration.text());
        String actual = Lexical.duration(audio.duration());
        if (duration != null && Math.abs(stated - audio.duration().toNanos() / 1e9) >= SECONDS_OF_SLACK) {
            differs("duration", duration, actual);
        }
        boolean reportedAlready = stated >= Assembler.WEB_COPY_LIMIT.toSeconds();
        if (claim.webCopy()
                && !rightsCleared
                && !reportedAlready
                && audio.duration().compareTo(Assembler.WEB_COPY_LIMIT) >= 0) {
            findings.add(ValidationCode.MAG_WEB_COPY_TOO_LONG.at(place(claim.href()), actual));
        }
    }

    private void number(String name, String actual) {
        Stated stated = claim.values().get(name);
        if (stated != null && Math.abs(number(stated.text()) - Double.parseDouble(actual)) > 0) {
            differs(name, stated, actual);
        }
    }

    private void differs(String name, Stated stated, Object actual) {
        findings.add(
                ValidationCode.MAG_VALUE_DIFFERS.at(place(stated), claim.href().text(), name, stated.text(), actual));
    }

    private String place(Stated value) {
        return document + ":" + value.line();
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static double seconds(String text) {
        Matcher time = TIME.matcher(text);
        return time.matches()
                ? number(time.group(1)) * 3600 + number(time.group(2)) * 60 + number(time.group(3))
                : Double.NaN;
    }
}
