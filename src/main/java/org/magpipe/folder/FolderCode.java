package org.magpipe.folder;

import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with the files of a folder, taken together. */
public enum FolderCode implements Code {
    FOLDER_EMPTY(Effect.WAIT),
    FOLDER_NAME(Effect.WARN),
    FOLDER_QUALITY(Effect.WARN),
    FOLDER_FORMAT(Effect.REVIEW),
    FOLDER_USAGE_UNCLEAR(Effect.REVIEW),
    FILES_LEFT_OUT(Effect.REVIEW),
    FILES_NAME(Effect.WARN),
    FILES_SOLE_DISC(Effect.WARN),
    FILES_NAME_UNREADABLE(Effect.REJECT),
    FILES_MIXED_NUMBERING(Effect.REJECT),
    FILES_SAME_NUMBER(Effect.REJECT),
    FILES_GAP(Effect.WAIT),
    FILES_DISC_MISSING(Effect.WAIT),
    FILES_VERSION_INCOMPLETE(Effect.WAIT),
    FILES_IDENTICAL(Effect.WARN),
    AUDIO_NO_WEB_COPY(Effect.WAIT),
    AUDIO_WEB_COPY_TOO_LONG(Effect.REJECT),
    AUDIO_LENGTHS_DIFFER(Effect.WARN),
    FILES_LEFTOVERS(Effect.INFO),
    FILES_TEXTS(Effect.REVIEW),
    FILES_NAME_IN_PLACE(Effect.WAIT),
    FILES_TRACK_ZERO(Effect.REVIEW),
    FILES_SIDE_GAP(Effect.WAIT),
    FILES_LEAVES_SKIPPED(Effect.REVIEW),
    FILES_DISCS_UNCONFIRMED(Effect.REVIEW),
    AUDIO_DISC_IMAGE(Effect.WAIT),
    AUDIO_DISC_UNCUT(Effect.REVIEW),
    AUDIO_CUE_MISFIT(Effect.WAIT),
    IMAGES_FOLDERS_UNRELATED(Effect.WAIT),
    IMAGES_VERSIONS_DIFFER(Effect.REVIEW),
    IMAGES_NOT_OPENED(Effect.REVIEW),
    IMAGES_NO_WEB_COPY(Effect.WARN),
    IMAGES_COPY_IMPOSSIBLE(Effect.WARN);

    private final Effect effect;

    FolderCode(Effect effect) {
        this.effect = effect;
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
