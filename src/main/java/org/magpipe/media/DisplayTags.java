package org.magpipe.media;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.magpipe.internal.Internal;

/** What a picture says of how to show it, which its copy must follow. */
@Internal
public final class DisplayTags {
    static final int LARGEST_PROFILE = 8 << 20;
    private static final int EXTRA_SAMPLES = 338;
    private static final int ICC_PROFILE = 34_675;

    private final ByteArrayOutputStream profile = new ByteArrayOutputStream(0);
    private int orientation = Orientation.UPRIGHT;
    private boolean spareChannel;
    private boolean wanted;

    DisplayTags() {}

    public static DisplayTags read(Path picture, ImageFacts.Format format) throws IOException {
        Notes notes = new Notes("", "");
        DisplayTags tags = notes.display();
        tags.wanted = true;
        try (RandomBytes.OnDisk bytes = new RandomBytes.OnDisk(picture);
                InputStream in = Files.newInputStream(picture)) {
            switch (format) {
                case TIFF -> tags.read(TiffDirectory.first(bytes, Files.size(picture)));
                case JPEG -> new JpegReader(new Cursor(in, List.of()), notes).read();
                case PNG -> PngReader.read(new Cursor(in, List.of()), notes);
                case JPEG_2000 -> {}
            }
        } catch (Flaw reportedByTheProbe) {
            return tags;
        }
        return tags;
    }

    private void read(TiffDirectory picture) throws IOException, Flaw {
        orientation = (int) picture.number(Orientation.TAG, orientation);
        spareChannel = picture.number(EXTRA_SAMPLES, 1) == 0;
        profile.writeBytes(picture.bytes(ICC_PROFILE, LARGEST_PROFILE));
    }

    public int orientation() {
        return orientation;
    }

    /** Its ICC profile; no bytes where it has none. */
    public byte[] profile() {
        return profile.toByteArray();
    }

    /** Whether the channel after the colours is something other than transparency, such as a scanner's infrared. */
    public boolean spareChannel() {
        return spareChannel;
    }

    void offerOrientation(int value) {
        orientation = orientation == Orientation.UPRIGHT ? value : orientation;
    }

    /** Measuring a picture has no use for its profile. */
    boolean wantsProfile() {
        return wanted && profile.size() < LARGEST_PROFILE;
    }

    void addToProfile(byte[] part) {
        profile.writeBytes(part);
    }
}
