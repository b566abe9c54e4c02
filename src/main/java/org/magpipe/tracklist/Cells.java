package org.magpipe.tracklist;

import org.magpipe.internal.Internal;

/** What is said about one track. What nobody says is "". */
public record Cells(String title, String artist, String work, String movement) {
    static final Cells EMPTY = new Cells("", "", "", "");

    public boolean inWork() {
        return !work.isEmpty() || !movement.isEmpty();
    }

    boolean named() {
        return !title.isEmpty() || !movement.isEmpty();
    }

    /** What the track is called: its movement, or else its title. */
    String name() {
        return movement.isEmpty() ? title : movement;
    }

    /** With its work before it, as a list without works would give it. */
    @Internal
    public String fullName() {
        return work.isEmpty() || !named() ? work + name() : work + ": " + name();
    }

    /** Completed from a weaker source. A title and a movement are two ways to name a track, so they are never mixed. */
    Cells over(Cells weaker) {
        Cells naming = named() ? this : weaker;
        return new Cells(
                naming.title,
                artist.isEmpty() ? weaker.artist : artist,
                work.isEmpty() ? weaker.work : work,
                naming.movement);
    }

    Cells withArtist(String other) {
        return new Cells(title, other, work, movement);
    }
}
