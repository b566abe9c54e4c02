package org.magpipe.validation;

import java.util.Locale;
import org.magpipe.finding.Code;
import org.magpipe.finding.Effect;

/** What can be wrong with a MAG or METS document, or between it and its media. */
public enum ValidationCode implements Code {
    // The file as XML
    MAG_UNREADABLE(Effect.REJECT),
    MAG_NOT_XML(Effect.REJECT),
    MAG_NOT_MAG(Effect.REJECT),
    MAG_DOCTYPE(Effect.REJECT),
    MAG_TOO_LARGE(Effect.REJECT),
    MAG_TOO_MANY_ELEMENTS(Effect.REJECT),
    MAG_VALUE_TOO_LONG(Effect.REJECT),
    MAG_TOO_DEEP(Effect.REJECT),
    MAG_TOO_MANY_FINDINGS(Effect.REJECT),
    MAG_REPLY_EMPTY(Effect.REJECT),

    // What the schema demands
    MAG_ELEMENT_MISSING(Effect.REJECT),
    MAG_ELEMENT_UNKNOWN(Effect.REJECT),
    MAG_ELEMENT_REPEATED(Effect.REJECT),
    MAG_ELEMENT_OUT_OF_ORDER(Effect.REJECT),
    MAG_ATTRIBUTE_MISSING(Effect.REJECT),
    MAG_ATTRIBUTE_UNKNOWN(Effect.REJECT),
    MAG_NAMESPACE_WRONG(Effect.REJECT),
    MAG_TEXT_UNEXPECTED(Effect.REJECT),
    MAG_MARKUP_IN_TEXT(Effect.REJECT),
    MAG_VALUE_NOT_LISTED(Effect.REJECT),
    MAG_VALUE_MALFORMED(Effect.REJECT),
    MAG_ID_REPEATED(Effect.REJECT),
    MAG_ID_UNKNOWN(Effect.REJECT),
    MAG_SCHEMA_REFUSES(Effect.REJECT),

    // Beyond the schema
    MAG_IDENTIFIER_EMPTY(Effect.REJECT),
    MAG_PIECE_MISSING(Effect.REJECT),
    MAG_TEXT_PADDED(Effect.WARN),
    MAG_NUMBER_REPEATED(Effect.REJECT),
    MAG_GROUP_IGNORED(Effect.WARN),
    MAG_RANGE_NOT_FOUND(Effect.REJECT),
    MAG_RANGE_REVERSED(Effect.REJECT),
    MAG_RANGE_OUTSIDE_PARENT(Effect.REJECT),
    MAG_NOMENCLATURE_DIFFERS(Effect.REJECT),
    MAG_USAGE_REPEATED(Effect.REJECT),
    MAG_MD5_MALFORMED(Effect.REJECT),
    MAG_HREF_MISSING(Effect.REJECT),
    MAG_HREF_OUTSIDE(Effect.REJECT),
    MAG_WEB_COPY_MISSING(Effect.REJECT),
    MAG_WEB_COPY_TOO_LONG(Effect.REJECT),

    // Legal MAG that ICCU's ingest refuses
    MAG_HREF_ENCODED(Effect.WARN),
    MAG_HREF_REMOTE(Effect.WARN),
    MAG_USAGE_UNKNOWN(Effect.WARN),
    MAG_NUMBER_PADDED(Effect.WARN),
    MAG_IMAGE_NOT_OPENED(Effect.WARN),

    // The media

    MAG_FILE_MISSING(Effect.REJECT),
    MAG_FILE_NOT_NAMED(Effect.REJECT),
    MAG_FILE_DAMAGED(Effect.REJECT),
    MAG_MD5_DIFFERS(Effect.REJECT),
    MAG_VALUE_DIFFERS(Effect.WARN),

    // METS ECO-MiC
    METS_OTHER_PROFILE(Effect.REJECT),
    METS_REQUIRED_MISSING(Effect.REJECT),
    METS_FIELD_REPEATED(Effect.REJECT),
    METS_VALUE_WRONG(Effect.REJECT),
    METS_ID_REPEATED(Effect.REJECT),
    METS_REFERENCE_WRONG(Effect.REJECT),
    METS_INVENTORY_MISSING(Effect.REJECT),
    METS_BLOCK_UNKNOWN(Effect.WARN),
    METS_GROUPS_MISNESTED(Effect.REJECT),
    METS_FILE_NOT_MAPPED(Effect.REJECT),
    METS_RECORD_NOT_MAPPED(Effect.REJECT),
    METS_MAPS_TOO_MANY(Effect.REJECT),
    METS_DIV_MISPLACED(Effect.REJECT),
    METS_AREA_WRONG(Effect.REJECT),
    METS_EXTERNAL_MAP_WRONG(Effect.REJECT),
    METS_SCHEMA_REFUSES(Effect.REJECT),
    METS_FILE_DIFFERS(Effect.REJECT),
    METS_FILE_NOT_CHECKED(Effect.WARN);

    private final Effect effect;

    ValidationCode(Effect effect) {
        this.effect = effect;
    }

    static ValidationCode withId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_'));
    }

    @Override
    public Effect effect() {
        return effect;
    }
}
