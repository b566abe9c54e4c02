package org.magpipe.catalogue;

import static org.magpipe.mag.SourceDetail.each;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.mag.SourceDetail;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.text.DamagedText;

/** What a record says that MODS can state and MAG cannot. */
@Internal
public final class RecordDetails {
    private static final Isbd SUBTITLE = new Isbd(Map.of('e', " : "));
    private static final Isbd RESPONSIBILITY = new Isbd(Map.of('f', " / ", 'g', " ; "));
    private static final Isbd PLACE = new Isbd(Map.of('a', " ; "));

    private RecordDetails() {}

    public static List<SourceDetail> of(MarcRecord record) {
        return Stream.of(
                        each("subtitle", record.first("200").stream().map(SUBTITLE::join)),
                        each("responsibility", record.first("200").stream().map(RESPONSIBILITY::join)),
                        titles("uniform", UniformTitles.of(record).stream().map(Work::title)),
                        titles("translated", record.all("510").stream().map(Isbd.TITLE::join)),
                        titles("alternative", record.all("517").stream().map(Isbd.TITLE::join)),
                        Stream.concat(Names.creators(record).stream(), Names.contributors(record).stream())
                                .flatMap(RecordDetails::name),
                        each("fingerprint", firsts(record, "012")),
                        each("abstract", Notes.of(record, "330").stream()),
                        each("dewey", firsts(record, "676").map(Transcription::plain)),
                        each("date-qualifier", Stream.of("questionable").filter(any -> Publication.uncertain(record))),
                        each(
                                "place",
                                record.all("210").stream()
                                        .map(PLACE::join)
                                        .flatMap(places -> places.contains("[")
                                                ? Stream.of(places)
                                                : Stream.of(places.split(" ; ")))))
                .flatMap(details -> details)
                .filter(detail -> !DamagedText.isPlaceholder(detail.text())
                        && detail.text().indexOf('\uFFFD') < 0)
                .toList();
    }

    private static Stream<String> firsts(MarcRecord record, String tag) {
        return record.all(tag).stream().flatMap(field -> field.first('a').stream());
    }

    private static Stream<SourceDetail> titles(String type, Stream<String> titles) {
        return each("title", titles).map(title -> title.with("type", type));
    }

    /** The text is the name as the MAG has it. A conference's date is part of its name, and stays there. */
    private static Stream<SourceDetail> name(Field field) {
        boolean person = field.tag().startsWith("70");
        String type = person
                ? "personal"
                : field.tag().startsWith("72")
                        ? "family"
                        : field.indicators().startsWith("1") ? "conference" : "corporate";
        String role = field.all('4').stream()
                .flatMap(code -> Terms.role(code).stream())
                .distinct()
                .collect(Collectors.joining(", "));
        String date = field.first('f')
                .filter(any -> person)
                .map(Transcription::heading)
                .orElse("")
                .replaceAll("^[<(;, ]{1,9}|[>);, ]{1,9}$", "");
        Field undated = new Field(
                field.tag(),
                field.indicators(),
                field.subfields().stream()
                        .filter(subfield -> subfield.code() != 'f')
                        .toList());
        return each("name", Stream.of(Names.full(field)))
                .map(name -> name.with("type", type)
                        .with("role", role)
                        .with("date", date)
                        .with("undated", date.isEmpty() ? "" : Names.full(undated)));
    }
}
