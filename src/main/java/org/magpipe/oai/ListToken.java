package org.magpipe.oai;

import java.math.BigInteger;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.ledger.HarvestList;

/** What is left of a list. It holds a place and no state of ours, so it outlives a restart and works on any worker. */
record ListToken(String prefix, String set, Instant before, HarvestList.Place place) {
    private static final Pattern FORM =
            Pattern.compile("([a-z_]+)~([\\w-]*)~(-?\\d{1,19})~(-?\\d{1,19})~([\\w-]+)~([\\w.-]+)");

    static ListToken startOf(OaiRequest request) {
        return new ListToken(
                request.get(OaiRequest.PREFIX),
                request.get("set"),
                request.before(),
                new HarvestList.Place(request.from().toEpochMilli(), "", ""));
    }

    static ListToken parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()
                || !Stream.of(parts.group(3), parts.group(4))
                        .allMatch(number -> new BigInteger(number).bitLength() < Long.SIZE)) {
            throw bad();
        }
        return new ListToken(
                parts.group(1),
                parts.group(2),
                Instant.ofEpochMilli(Long.parseLong(parts.group(3))),
                new HarvestList.Place(Long.parseLong(parts.group(4)), parts.group(5), parts.group(6)));
    }

    static ProtocolError bad() {
        return new ProtocolError("badResumptionToken", "This repository did not give that token.");
    }

    String after(HarvestList.Entry last) {
        return String.join(
                "~",
                prefix,
                set,
                Long.toString(before.toEpochMilli()),
                Long.toString(last.stamp().toEpochMilli()),
                last.ref().zone(),
                last.ref().key());
    }
}
