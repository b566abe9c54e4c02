package org.magpipe.mag;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.folder.Layout;
import org.magpipe.media.MediaFile;

/** Gathers what MAG has no element for: into each item's note, and into one warning for each kind of value. */
final class Remarks {
    private final String folder;
    private final Map<String, String> packagePaths = new HashMap<>();
    private final Map<Text, List<String>> filesByValue = new LinkedHashMap<>();
    private final Map<String, List<String>> noteByFile = new LinkedHashMap<>();
    private final List<Finding> errors = new ArrayList<>();

    /** A note names a file as the package does, and a finding as it was uploaded. */
    Remarks(String folder, Layout layout) {
        this.folder = folder;
        Stream.concat(layout.tracks().stream(), layout.images().stream())
                .flatMap(item -> item.versions().stream())
                .forEach(version -> packagePaths.put(version.file().path(), version.packagePath()));
    }

    /** A true value that the schema's lists lack. The key is that of its wording. */
    void unstated(MediaFile file, String key, Object... arguments) {
        Text value = Messages.text("mag", key, arguments);
        remark(file, value, value);
    }

    /** Each file has its own average, which must not make a warning of its own. */
    void variableBitrate(MediaFile file, String kilohertz, int average) {
        remark(
                file,
                Messages.text("mag", "value.variable"),
                Messages.text("mag", "value.variable-in-full", kilohertz, average));
    }

    void derivation(MediaFile file) {
        if (file.derivation() != null) {
            note(file, file.derivation());
        }
    }

    void tooLong(MediaFile file, Duration length) {
        errors.add(MagCode.MAG_DURATION_TOO_LONG.at(folder + "/" + file.path(), Lexical.duration(length)));
    }

    /** The note on the files remarked upon since the last call. */
    @Nullable
    String takeNote() {
        String note = noteByFile.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + String.join("; ", entry.getValue()))
                .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
                .collect(Collectors.joining(" "));
        noteByFile.clear();
        return note.isEmpty() ? null : Lexical.text(note);
    }

    List<Finding> findings() {
        Stream<Finding> warnings = filesByValue.entrySet().stream()
                .map(entry -> MagCode.MAG_VALUE_NOT_STATED.at(
                        folder + "/" + entry.getValue().get(0),
                        entry.getKey(),
                        entry.getValue().size()));
        return Stream.concat(errors.stream(), warnings).toList();
    }

    private void remark(MediaFile file, Text kind, Text value) {
        filesByValue.computeIfAbsent(kind, unused -> new ArrayList<>()).add(file.path());
        note(file, value.it());
    }

    private void note(MediaFile file, String words) {
        noteByFile
                .computeIfAbsent(packagePaths.getOrDefault(file.path(), file.path()), unused -> new ArrayList<>())
                .add(words);
    }
}
