package org.magpipe.derive;

import static java.util.Objects.requireNonNull;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.magpipe.media.DisplayTags;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.JpegWriter;
import org.magpipe.media.Orientation;
import org.magpipe.text.Causes;

/** Makes a JPEG from a picture of any size, reading it a band of rows at a time. */
final class PictureCopy {
    private static final long BAND_BYTES = 16 << 20;
    private static final long LONGEST_ROW_BYTES = 1 << 20;
    private static final long MOST_PIXELS = 4_000_000_000L;
    private static final Pattern BEYOND_THE_READER =
            Pattern.compile("(?i)unsupported|not supported|not implemented|arithmetic");

    /** A band and a copy take up to 80 MB, which a small heap holds only once. */
    private static final Object ONE_AT_A_TIME = new Object();

    private PictureCopy() {}

    /** Gives the words for how it was made. */
    static String write(Derivation copy, Path source, Path target, Duration timeout, Runnable coloursUncertain)
            throws IOException, Undecodable {
        ImageFacts facts = requireNonNull(copy.source().image());
        if (rowBytes(facts) > LONGEST_ROW_BYTES || (long) facts.width() * facts.height() > MOST_PIXELS) {
            throw Undecodable.unsupported(facts.width() + " × " + facts.height() + " px");
        }
        PictureSize size = PictureSize.of(facts, copy.quality());
        DisplayTags tags = DisplayTags.read(source, facts.format());
        ColourProfile profile = new ColourProfile(facts, tags.profile());
        if (profile.isUncertain()) {
            coloursUncertain.run();
        }
        synchronized (ONE_AT_A_TIME) {
            byte[] jpeg = JpegWriter.write(
                    decode(facts, size, source, timeout, first -> new Colours(first, tags.spareChannel(), profile)),
                    size.horizontalPpi(),
                    size.verticalPpi());
            Files.write(target, Orientation.addTo(jpeg, tags.orientation()));
        }
        return "JPEG di " + size.width() + " × " + size.height() + " pixel"
                + (size.horizontalPpi() > 0 ? " a " + size.horizontalPpi() + " ppi" : "");
    }

    private static BufferedImage decode(
            ImageFacts facts,
            PictureSize size,
            Path source,
            Duration timeout,
            Function<BufferedImage, Colours> coloursOf)
            throws IOException, Undecodable {
        ImageReader reader = readerFor(facts.format());
        List<String> damage = new ArrayList<>();
        reader.addIIOReadWarningListener((from, warning) -> {
            // The JPEG reader fills what is lost with grey, and only warns.
            if (warning.startsWith("Corrupt JPEG data") && !warning.contains("extraneous")) {
                damage.add(warning);
            }
        });
        try (PictureSource in = new PictureSource(source, rowBytes(facts) * facts.height(), timeout)) {
            BufferedImage reduced;
            try {
                reader.setInput(in, false, true);
                reduced = reduce(reader, facts, size, coloursOf);
            } catch (IOException | RuntimeException e) {
                in.rethrowFault();
                String reason = Causes.inOneLine(e);
                throw facts.compression().startsWith("TIFF compression")
                                || BEYOND_THE_READER.matcher(reason).find()
                        ? Undecodable.unsupported(reason)
                        : new Undecodable(reason);
            }
            in.rethrowFault();
            if (!damage.isEmpty()) {
                throw new Undecodable(damage.get(0));
            }
            return reduced;
        } finally {
            reader.dispose();
        }
    }

    /** The JDK's TIFF reader knows neither BigTIFF nor 16-bit LZW with a predictor, and holds a whole strip at once. */
    private static ImageReader readerFor(ImageFacts.Format format) throws IOException {
        return format == ImageFacts.Format.TIFF
                ? new TIFFImageReaderSpi().createReaderInstance()
                : ImageIO.getImageReadersByFormatName(format.name()).next();
    }

    private static BufferedImage reduce(
            ImageReader reader, ImageFacts facts, PictureSize size, Function<BufferedImage, Colours> coloursOf)
            throws IOException {
        int rows = (int) Math.max(1, BAND_BYTES / rowBytes(facts));
        BufferedImage band = band(reader, facts, 0, rows);
        Colours colours = coloursOf.apply(band);
        Reduction reduction = new Reduction(facts.width(), facts.height(), size, colours.count());
        for (int y = 0; y < facts.height(); y++) {
            if (y > 0 && y % rows == 0) {
                band = band(reader, facts, y, rows);
            }
            reduction.add(colours.row(band, y % rows));
        }
        colours.finish(reduction.result());
        return reduction.result();
    }

    private static long rowBytes(ImageFacts facts) {
        return facts.width()
                * facts.bitsPerSample().stream()
                        .mapToLong(bits -> (bits + 7) / 8)
                        .sum();
    }

    private static BufferedImage band(ImageReader reader, ImageFacts facts, int top, int rows) throws IOException {
        ImageReadParam region = reader.getDefaultReadParam();
        region.setSourceRegion(new Rectangle(0, top, facts.width(), Math.min(rows, facts.height() - top)));
        if (facts.format() == ImageFacts.Format.TIFF
                && facts.compression().equals("JPG")
                && facts.bitsPerSample().size() == 3) {
            // The reader takes these samples for sRGB, and would convert them into the profile that they are in
            // already.
            region.setDestination(
                    new BufferedImage(facts.width(), region.getSourceRegion().height, BufferedImage.TYPE_3BYTE_BGR));
        }
        return reader.read(0, region);
    }
}
