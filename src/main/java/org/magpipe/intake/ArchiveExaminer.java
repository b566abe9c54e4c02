package org.magpipe.intake;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Names;
import org.magpipe.media.FileType;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.ArchiveCode;
import org.magpipe.zone.ArchiveException;
import org.magpipe.zone.ArchiveFiles;
import org.magpipe.zone.ArchiveFormat;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ResourceNames;
import org.magpipe.zone.ZonePaths;

/** Decides whether an archive holds resources, is a dump, or is refused. */
final class ArchiveExaminer {
    private static final int MOST_PICTURES_WITH_DUMPS = 2;
    private static final Pattern SIGN_OF_MEDIA =
            Pattern.compile("(?i)\\.(?:wav|flac|mp3|tiff?|jpe?g|png|jp2)|[A-Z]{3}[A-Z0-9]\\d{6}[^/\\x00]{0,80}[/\\\\]");

    private final ArchiveFiles files;
    private final FileSniffer sniffer;
    private final Function<String, Optional<ResourceNames.Match>> names;

    ArchiveExaminer(ArchiveFiles files, FileSniffer sniffer, Function<String, Optional<ResourceNames.Match>> names) {
        this.files = files;
        this.sniffer = sniffer;
        this.names = names;
    }

    /** Empty for one that is now open, and can be examined as a folder. */
    Optional<Sighted> unopened(Entry archive, ArchiveFormat format, boolean nested) throws IOException {
        ResourceId id = names.apply(FolderExaminer.nameOf(archive))
                .map(ResourceNames.Match::id)
                .orElse(null);
        if (!format.isRead()) {
            return Optional.of(Sighted.refused(
                    archive, id, ArchiveCode.ARCHIVE_FORMAT.at(archive.path(), archive.path(), format.title())));
        }
        Finding refusal = ArchiveCode.ARCHIVE_NESTED.at(archive.path(), archive.path());
        if (!nested) {
            try {
                ArchiveFiles.Contents contents = files.openArchive(archive, format);
                Finding objection = contents.objection();
                return !holdsResources(contents.files(), id != null)
                        ? Optional.of(dump(archive))
                        : Optional.ofNullable(objection).map(finding -> Sighted.refused(archive, id, finding));
            } catch (ArchiveException e) {
                refusal = e.finding();
            }
        }
        // The reader of dumps saves the records that it can, and has findings of its own.
        boolean media = SIGN_OF_MEDIA
                .matcher(format.startOf(sniffer.start(archive, FolderIntake.HEAD_BYTES)))
                .find();
        boolean overLimit = !refusal.code().equals(ArchiveCode.ARCHIVE_TRUNCATED.id()) && !nested;
        return Optional.of(media || overLimit ? Sighted.refused(archive, id, refusal) : dump(archive));
    }

    private static Sighted dump(Entry archive) {
        return Sighted.of(Sighted.Kind.DOCUMENT, archive, null);
    }

    /** An export may come with its maker's logo. */
    private boolean holdsResources(Set<String> paths, boolean named) {
        List<String> media = paths.stream()
                .filter(path -> !Names.ignored(path) && FileType.claimedBy(path).isPresent())
                .toList();
        if (media.size() > MOST_PICTURES_WITH_DUMPS
                || (named && !media.isEmpty())
                || media.stream()
                        .anyMatch(path -> FileType.claimedBy(path).orElseThrow().sound())) {
            return true;
        }
        return Stream.concat(
                        media.stream().flatMap(path -> ZonePaths.upwards(ZonePaths.parent(path))),
                        paths.stream().filter(ArchiveFormat::namedAsOne).map(ArchiveFormat::stem))
                .anyMatch(path -> names.apply(ZonePaths.name(path)).isPresent());
    }
}
