package org.magpipe.tracklist;

import java.util.regex.Pattern;

/** Words that tell a cataloguer's remark, or a version's name, from a title. */
final class Vocabulary {
    static final String VERSION =
            "(?:live|dal vivo|remaster\\w*|re-?mix\\w*|radio|single|album version|edit|demo|mono|stereo|acoustic|acustic[ao]|unplugged|instrumental|strumentale|ripresa|reprise|version\\w*|extended|original\\w*|bonus track|inedit[ao]|(?:parte?|pt\\.?) (?:\\d|[ivx]+\\b|prima|seconda|one|two))(?!\\p{L})";

    /** What a note says about a disc, and a title hardly ever. */
    static final Pattern REMARK = Pattern.compile(
            "(?iu)(?<![\\p{L}'’])(?:registra(?:t[oaie]|zion[ei])|reg\\.|incis[oaie] (?:a|il|nel)|incision[ei]|rimasterizza\\p{L}*|durata|contiene|contenuto|comprende|include|brani|tracce|traccia|tracks?|bonus|dvd|cd|cd-?rom|blu-ray|videoclips?|libretto|opuscolo|fascicolo|allegat[oaie]|copertina|contenitore|etichetta|titoli|tit\\.|inediti|pubblicat[oaie]|ristampa|recorded|recording|enregistr\\p{L}*|titres|durée|altr[ie] (?:canzoni|canti|pezzi|successi)|ed? (?:molt[ie] |tant[ie] )?altr[ieo]|and (?:many )?(?:others?|more)|et (?:al(?:ii)?|autres)|u\\. ?a\\.|(?-i:ADD|AAD|DDD)|(?<= )(?:stereo|mono)$|edizion[ei]|diritti riservati|copyright|siae|ecc|etc)(?!\\p{L})");

    /** What starts a statement of responsibility. */
    static final Pattern ROLE = Pattern.compile(
            "(?iu)(?<![\\p{L}'’])(?:testi|musiche|(?:musica|parole|testo|regia|voce) (?:di|e (?:musica|parole|testo))|(?:eseguit|interpretat|cantat|compost|scritt|dirett|arrangiat|prodott|lett|suonat)[oaie] (?:e|da\\p{L}*)|arrangiament[io]|interpreti|esecutori|direttore|a cura di|tutt[ie] (?:i|le) (?:brani|canzoni|pezzi|composizioni)|all (?:songs|tracks|titles|music)|(?:words|music|lyrics|written|composed|performed|arranged|produced) (?:by|and (?:music|lyrics|performed))|paroles et musiques?)(?!\\p{L})");

    /** As in {@code Anna Neri, pianoforte}. */
    static final Pattern PERFORMER = Pattern.compile(
            "(?iu)^(?:orchestra|ensemble|complesso) |, (?:pianoforte|piano|pf\\.?|violino|viola|violoncello|chitarra|flauto|organo|clavicembalo|voce|canto|soprano|mezzosoprano|contralto|tenore|baritono|basso|batteria|sax|tromba|dir\\.?|conductor)$");

    /** As in {@code Arie da Tosca ; Aida}, where it governs every entry. */
    static final Pattern EXCERPTS_FROM = Pattern.compile(
            "(?iu)^(?:arie|romanze|cori|duetti|scene|pagine|estratti|selezion[ei]|ouvertures|preludi|intermezzi|highlights|excerpts|selections|arias|songs|airs|extraits)(?: \\p{L}+){0,2} (?:da|dall[ae]|from|de)\\b");

    /** A credit that points at another, or says that there is none. */
    static final Pattern NO_NAME = Pattern.compile(
            "(?iu)id(?:em)?\\.?|c\\. ?s\\.?|come sopra|(?:(?:l[oa]|gli) )?stess[oaie]\\b.*|(?:the )?same\\b.*|ditto|s\\. ?n\\.?|n/[ad]");

    private Vocabulary() {}
}
