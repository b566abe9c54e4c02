package org.magpipe.ledger;

import java.time.Instant;
import java.util.Map;
import org.magpipe.resource.Case;
import org.magpipe.resource.ResourceId;

/**
 * One version of a package. Its files never change.
 *
 * @param fingerprint of the XML without its date of last update: equal fingerprints are the same package
 * @param folder where its XML is, below the store's root
 * @param location the {@code magLocation} that consumers are given
 * @param files the MD5 of each media file, by its path below the resource's folder
 * @param documents the MD5 of each document that stands beside the MAG, by its name
 */
public record Revision(
        int number,
        ResourceId id,
        Case kind,
        Instant created,
        String fingerprint,
        String folder,
        String location,
        Map<String, String> files,
        Map<String, String> documents) {
    public Revision(
            int number,
            ResourceId id,
            Case kind,
            Instant created,
            String fingerprint,
            String folder,
            String location,
            Map<String, String> files) {
        this(number, id, kind, created, fingerprint, folder, location, files, Map.of());
    }
}
