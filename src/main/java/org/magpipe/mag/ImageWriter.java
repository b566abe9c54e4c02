package org.magpipe.mag;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Item;
import org.magpipe.mag.xml.Img;
import org.magpipe.mag.xml.Niso;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.ImageFacts.Resolution;
import org.magpipe.media.ImageFacts.Unit;
import org.magpipe.media.MediaFile;

/** The IMG section. A value that MAG's lists lack is left out and noted: the nearest one would be false. */
final class ImageWriter {
    private static final Set<String> BITS = Set.of("1", "4", "8", "8,8,8", "8,8,8,8", "16,16,16");
    private static final Set<String> PHOTOMETRIC = Set.of(
            "RGB", "YCbCr", "CMYK", "CIELab", "BlackIsZero", "WhiteIsZero", "Palette color", "Transparency Mask");
    private static final Set<String> COMPRESSION =
            Set.of("Uncompressed", "LZW", "JPG", "PNG", "CCITT 1D", "CCITT Group 3", "CCITT Group 4");

    /** Half a pixel a metre, in ppi. PNG can only spell 300 ppi as 11,811 pixels a metre, and a TIFF made from it says 299.9994. */
    private static final double METRIC_ROUNDING = 0.0128;

    private static final int NO_UNIT = 1;
    private static final int INCH = 2;
    private static final int CENTIMETRE = 3;
    private static final int FOCAL_PLANE = 1;
    private static final int OBJECT_PLANE = 2;

    private final String folder;
    private final Remarks remarks;

    ImageWriter(String folder, Remarks remarks) {
        this.folder = folder;
        this.remarks = remarks;
    }

    Img write(int number, String nomenclature, Item image) {
        Img img = version(image.versions().get(0));
        img.sequenceNumber = number;
        img.nomenclature = Lexical.text(nomenclature);
        image.versions().stream().skip(1).forEach(version -> img.altimg.add(version(version)));
        img.note = remarks.takeNote();
        return img;
    }

    private Img version(Item.Version version) {
        MediaFile file = version.file();
        ImageFacts facts = requireNonNull(file.image(), file.path());
        Img img = new Img();
        img.usage = version.usage().number();
        img.file.href = Lexical.href(folder, version.packagePath());
        img.md5 = file.md5();
        img.filesize = file.size();
        img.dimensions.imagelength = facts.height();
        img.dimensions.imagewidth = facts.width();
        img.metrics = metrics(file, facts);
        if (facts.resolution() != null) {
            resolution(file, facts.resolution(), img);
        }
        img.format = format(file, facts);
        img.datetimecreated = Lexical.zoneless(file.created());
        remarks.derivation(file);
        return img;
    }

    private Niso.@Nullable Metrics metrics(MediaFile file, ImageFacts facts) {
        String bits = facts.bitsPerSample().stream().map(String::valueOf).collect(Collectors.joining(","));
        if (!BITS.contains(bits) || !PHOTOMETRIC.contains(facts.photometric())) {
            remarks.unstated(file, "value.colour", facts.photometric(), bits);
            return null;
        }
        Niso.Metrics metrics = new Niso.Metrics();
        metrics.samplingfrequencyunit = NO_UNIT;
        metrics.samplingfrequencyplane = FOCAL_PLANE;
        metrics.photometricinterpretation = facts.photometric();
        metrics.bitpersample = bits;
        return metrics;
    }

    /** MAG takes whole numbers only: per inch where they are whole, or else per centimetre. */
    private void resolution(MediaFile file, Resolution stated, Img img) {
        boolean metric = stated.unit() == Unit.CENTIMETRE;
        Long x = metric ? whole(stated.x() * 2.54, METRIC_ROUNDING) : whole(stated.x(), 2 * METRIC_ROUNDING);
        Long y = metric ? whole(stated.y() * 2.54, METRIC_ROUNDING) : whole(stated.y(), 2 * METRIC_ROUNDING);
        boolean perInch = x != null && y != null;
        img.ppi = perInch && Objects.equals(x, y) ? x : null;
        if (!perInch) {
            x = whole(stated.x(), 0.001);
            y = whole(stated.y(), 0.001);
        }
        if (img.metrics != null) {
            img.metrics.samplingfrequencyunit = perInch || !metric ? INCH : CENTIMETRE;
            img.metrics.samplingfrequencyplane = OBJECT_PLANE;
        }
        if (img.metrics != null && x != null && y != null) {
            img.metrics.xsamplingfrequency = x;
            img.metrics.ysamplingfrequency = y;
        } else if (img.ppi == null) {
            String key = metric ? "value.per-centimetre" : "value.per-inch";
            remarks.unstated(file, key, Lexical.decimal(stated.x()), Lexical.decimal(stated.y()));
        }
    }

    private static @Nullable Long whole(double number, double tolerance) {
        long nearest = Math.round(number);
        return nearest > 0 && Math.abs(number - nearest) <= tolerance ? nearest : null;
    }

    private Niso.@Nullable Format format(MediaFile file, ImageFacts facts) {
        return switch (facts.format()) {
            case TIFF -> format(file, "TIF", "image/tiff", facts.compression());
            case JPEG -> format(file, "JPG", "image/jpeg", facts.compression());
            case PNG -> format(file, "PNG", "image/png", facts.compression());
            case JPEG_2000 -> {
                remarks.unstated(file, "value.jpeg-2000");
                yield null;
            }
        };
    }

    private Niso.Format format(MediaFile file, String name, String mime, String compression) {
        Niso.Format format = new Niso.Format();
        format.name = name;
        format.mime = mime;
        if (COMPRESSION.contains(compression)) {
            format.compression = compression;
        } else {
            remarks.unstated(file, "value.compression", compression);
        }
        return format;
    }
}
