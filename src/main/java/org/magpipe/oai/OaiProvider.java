package org.magpipe.oai;

import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.magpipe.ledger.HarvestList;
import org.magpipe.ledger.Ledger;
import org.magpipe.mets.MetsWriter;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.MetsSettings;
import org.magpipe.settings.Settings;

/** Answers the six verbs from the ledger. */
public final class OaiProvider {
    static final int PAGE = 100;
    /** A manuscript's MAG runs to megabytes, so a page also ends once it is this long. */
    private static final int PAGE_CHARACTERS = 4_000_000;

    /** Made side by side, so that waiting for a distant ledger leaves no core idle. */
    private static final int AT_A_TIME = 8;

    private final Ledger ledger;
    private final Settings settings;
    private final PublicView view;
    private final URI publicUrl;

    public OaiProvider(Ledger ledger, Settings settings, PublicView view) {
        this.ledger = ledger;
        this.settings = settings;
        this.view = view;
        this.publicUrl = settings.get(Keys.PUBLIC_URL);
    }

    /** Has the ledger's list follow the settings and the deliveries. */
    public static void follow(Ledger ledger, Settings settings) {
        ledger.harvest().follow(zone -> settings.forZone(zone).get(Keys.OAI));
    }

    /** The whole reply to a query string, or to the body of a POST. */
    public String answer(String form) {
        follow(ledger, settings);
        String namespace = "oai:"
                + ledger.harvest()
                        .host(StringUtils.strip(Objects.toString(publicUrl.getHost(), publicUrl.getAuthority()), "[]"))
                + ":";
        Instant now = ledger.harvest().settledUntil();
        follow(ledger, settings);
        StringBuilder echo = new StringBuilder();
        String body;
        try {
            OaiRequest request = OaiRequest.parse(form);
            echo.append(" verb=\"").append(request.verb()).append('"');
            request.arguments()
                    .forEach((name, value) -> echo.append(' ')
                            .append(name)
                            .append("=\"")
                            .append(escaped(value))
                            .append('"'));
            body = "<" + request.verb() + ">" + answer(request, namespace, now) + "</" + request.verb() + ">";
        } catch (ProtocolError error) {
            body = "<error code=\"" + error.code() + "\">" + escaped(Objects.toString(error.getMessage())) + "</error>";
        }
        return """
        <?xml version="1.0" encoding="UTF-8"?>
        <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
        xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/ http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd">
        """ + element("responseDate", stamp(now)) + "<request" + echo + ">" + escaped(publicUrl + "oai")
                + "</request>\n" + body + "</OAI-PMH>\n";
    }

    private String answer(OaiRequest request, String namespace, Instant now) {
        return switch (request.verb()) {
            case "Identify" ->
                element("repositoryName", settings.get(Keys.OAI_NAME))
                        + element("baseURL", publicUrl + "oai")
                        + element("protocolVersion", "2.0")
                        + element("adminEmail", settings.get(Keys.OAI_EMAIL))
                        + element(
                                "earliestDatestamp",
                                stamp(ledger.harvest().earliest().orElse(now)))
                        + element("deletedRecord", "persistent")
                        + element("granularity", "YYYY-MM-DDThh:mm:ssZ");
            case "ListMetadataFormats" -> {
                List<String> zones = request.get(OaiRequest.IDENTIFIER).isEmpty()
                        ? ledger.harvest().sets()
                        : List.of(entry(request, namespace).ref().zone());
                yield Stream.of(MetadataFormat.values())
                        .filter(format -> isGiven(format, zones))
                        .map(MetadataFormat::listed)
                        .collect(Collectors.joining());
            }
            case "ListSets" -> sets(request);
            case "GetRecord" -> {
                HarvestList.Entry entry = entry(request, namespace);
                yield record(
                        entry,
                        namespace,
                        format(
                                request.get(OaiRequest.PREFIX),
                                List.of(entry.ref().zone())));
            }
            default -> list(request, namespace, now);
        };
    }

    private String sets(OaiRequest request) {
        if (!request.get(OaiRequest.TOKEN).isEmpty()) {
            throw ListToken.bad();
        }
        List<String> zones = ledger.harvest().sets();
        if (zones.isEmpty()) {
            throw new ProtocolError("noSetHierarchy", "No zone is open to harvesters yet.");
        }
        return zones.stream()
                .map(zone -> "<set>" + element("setSpec", zone)
                        + element(
                                "setName",
                                settings.forZone(zone)
                                        .find(Keys.AGENCY)
                                        .map(agency -> agency + " (" + zone + ")")
                                        .orElse(zone))
                        + "</set>")
                .collect(Collectors.joining());
    }

    private String list(OaiRequest request, String namespace, Instant now) {
        boolean resumed = !request.get(OaiRequest.TOKEN).isEmpty();
        ListToken token = resumed ? ListToken.parse(request.get(OaiRequest.TOKEN)) : ListToken.startOf(request);
        if (resumed && MetadataFormat.of(token.prefix()).isEmpty()) {
            throw ListToken.bad();
        }
        List<String> sets = ledger.harvest().sets();
        MetadataFormat format = format(token.prefix(), sets);
        List<String> zones = sets.stream()
                .filter(zone -> (token.set().isEmpty() || token.set().equals(zone)) && isGiven(format, List.of(zone)))
                .toList();
        // The profile fixes some IDs of a METS, so a reply that held two would not be valid.
        int most = format == MetadataFormat.METS && request.verb().equals("ListRecords") ? 1 : PAGE;
        List<HarvestList.Entry> entries =
                ledger.harvest().after(token.place(), ObjectUtils.min(token.before(), now), zones, most + 1);
        if (entries.isEmpty()) {
            throw new ProtocolError("noRecordsMatch", "No record has that set, those dates and that format.");
        }
        StringBuilder page = new StringBuilder();
        int count = 0;
        int last = Math.min(most, entries.size());
        while (count < last && page.length() < PAGE_CHARACTERS) {
            List<HarvestList.Entry> some = entries.subList(count, Math.min(last, count + AT_A_TIME));
            some.parallelStream()
                    .map(entry -> request.verb().equals("ListRecords")
                            ? record(entry, namespace, format)
                            : header(
                                    entry,
                                    namespace,
                                    format == MetadataFormat.METS
                                            ? metadata(entry, format).isEmpty()
                                            : entry.deleted()))
                    .forEachOrdered(text -> page.append(text).append('\n'));
            count += some.size();
        }
        return page
                + (count < entries.size()
                        ? element(OaiRequest.TOKEN, token.after(entries.get(count - 1)))
                        : resumed ? element(OaiRequest.TOKEN, "") : "");
    }

    private HarvestList.Entry entry(OaiRequest request, String namespace) {
        String identifier = request.get(OaiRequest.IDENTIFIER);
        String[] names = StringUtils.substringAfter(identifier, namespace).split("/", 2);
        return Optional.of(names)
                .filter(any -> names.length == 2)
                .flatMap(any -> ResourceId.parse(names[1]))
                .flatMap(id -> ledger.harvest().find(new Ref(names[0], id)))
                .filter(entry -> identifier.equals(namespace + entry.ref()))
                .orElseThrow(() -> new ProtocolError("idDoesNotExist", "There is no record with that identifier."));
    }

    private MetadataFormat format(String prefix, List<String> zones) {
        return MetadataFormat.of(prefix)
                .filter(format -> isGiven(format, zones))
                .orElseThrow(() -> new ProtocolError(
                        "cannotDisseminateFormat", "ListMetadataFormats says which formats there are."));
    }

    /** Whether any of those zones has it. */
    private boolean isGiven(MetadataFormat format, List<String> zones) {
        return format != MetadataFormat.METS
                || zones.stream()
                        .map(settings::forZone)
                        .anyMatch(zone -> MetsSettings.enabled(zone)
                                && MetsSettings.missing(zone).isEmpty());
    }

    private String record(HarvestList.Entry entry, String namespace, MetadataFormat format) {
        Optional<String> metadata = metadata(entry, format);
        return "<record>" + header(entry, namespace, metadata.isEmpty())
                + metadata.map(xml -> "<metadata>" + xml + "</metadata>").orElse("") + "</record>";
    }

    /** A view without files has no METS. It counts as deleted there, so that a harvester drops the one that it may hold. */
    private Optional<String> metadata(HarvestList.Entry entry, MetadataFormat format) {
        if (entry.deleted()) {
            return Optional.empty();
        }
        String xml = ledger.revisions().xml(entry.ref(), entry.revision()).orElseThrow();
        return switch (format) {
            case OAI_DC -> Optional.of(view.dublinCore(xml));
            case MAG -> Optional.of(view.mag(entry.ref(), entry.revision(), xml));
            case METS ->
                MetsWriter.ofMag(
                                view.mag(entry.ref(), entry.revision(), xml),
                                settings.forZone(entry.ref().zone()))
                        .map(mets -> StringUtils.substringAfter(mets, "?>"));
        };
    }

    private static String header(HarvestList.Entry entry, String namespace, boolean deleted) {
        return (deleted ? "<header status=\"deleted\">" : "<header>")
                + element("identifier", namespace + entry.ref()) + element("datestamp", stamp(entry.stamp()))
                + element("setSpec", entry.ref().zone()) + "</header>";
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + escaped(text) + "</" + name + ">";
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    private static String stamp(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
