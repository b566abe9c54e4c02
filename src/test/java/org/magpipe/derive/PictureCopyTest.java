package org.magpipe.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.finding.Finding;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Orientation;
import org.magpipe.media.SampleMedia;
import org.magpipe.resource.Usage;

class PictureCopyTest {
    @TempDir
    Path folder;

    private Path master(byte[] content) throws IOException {
        return Files.write(folder.resolve("master"), content);
    }

    private Path master(BufferedImage image, String format) throws IOException {
        Path master = folder.resolve("master");
        assertThat(ImageIO.write(image, format, master.toFile())).isTrue();
        return master;
    }

    private int[] firstPixelOfCopy(Path master, String extension) throws IOException {
        assertThat(Copies.make(master, extension, Usage.INTERNET).findings()).isEmpty();
        return ImageIO.read(Copies.target(master).toFile()).getRaster().getPixel(0, 0, (int[]) null);
    }

    private static BufferedImage flat(BufferedImage image, int... pixel) {
        IntStream.range(0, 64).forEach(i -> image.getRaster().setPixel(i % 8, i / 8, pixel));
        return image;
    }

    @ParameterizedTest
    @CsvSource({"600, INTRANET, 120, 300", "600, INTERNET, 60, 150", "400, INTERNET, 90, 150", "200, INTRANET, 240, 200"
    })
    void aCopyIsScaledToItsResolutionButNeverUp(int masterPpi, Usage usage, int width, int ppi) throws IOException {
        MediaFile copy = Copies.make(master(SampleMedia.tiff(240, 120, masterPpi, "a")), "tif", usage);
        assertThat(List.of(copy.image().width(), copy.image().height())).containsExactly(width, width / 2);
        assertThat(copy.image().resolution().ppi()).isEqualTo(ppi);
        assertThat(copy.created()).isEqualTo(Copies.MASTER_TIME);
        assertThat(copy.derivation()).contains("dal file TIFF", ppi + " ppi");
    }

    @Test
    void theSameMasterGivesTheSameBytes() throws IOException {
        Path master = master(SampleMedia.jpeg(90, 70, 600, "a"));
        Derivation copy = Copies.plan(master, "jpg", Usage.INTERNET, false);
        assertThat(Copies.DERIVER.make(copy, master, folder.resolve("one"), ""))
                .isEqualTo(Copies.DERIVER.make(copy, master, folder.resolve("two"), ""));
    }

    @Test
    void aCameraMasterIsNotPublishedAtFullSize() {
        ImageFacts.Resolution nominal = new ImageFacts.Resolution(72, 72, ImageFacts.Unit.INCH);
        Function<ImageFacts.Resolution, PictureSize> size = resolution -> PictureSize.of(
                new ImageFacts(ImageFacts.Format.TIFF, 6000, 3000, List.of(8), "BlackIsZero", "LZW", resolution), 150);
        assertThat(size.apply(nominal)).isEqualTo(new PictureSize(3000, 1500, 36, 36));
        assertThat(size.apply(null)).isEqualTo(new PictureSize(3000, 1500, 0, 0));
    }

    @Test
    void fineLinesAverageToGrey() {
        Reduction reduction = new Reduction(3, 3, new PictureSize(2, 2, 0, 0), 1);
        Stream.of(new int[] {0, 90, 0}, new int[] {90, 0, 90}, new int[] {0, 90, 180})
                .forEach(reduction::add);
        assertThat(reduction.result().getRaster().getPixels(0, 0, 2, 2, (int[]) null))
                .containsExactly(40, 40, 40, 120);
    }

    @Test
    void sixteenBitGreyKeepsItsTone() throws IOException {
        BufferedImage grey = flat(new BufferedImage(8, 8, BufferedImage.TYPE_USHORT_GRAY), 0x4040);
        assertThat(firstPixelOfCopy(master(grey, "tiff"), "tif")).containsExactly(0x40);
    }

    @Test
    void transparencyBecomesWhite() throws IOException {
        BufferedImage clear = new BufferedImage(8, 8, BufferedImage.TYPE_4BYTE_ABGR);
        assertThat(firstPixelOfCopy(master(clear, "png"), "png")).containsExactly(255, 255, 255);
    }

    @Test
    void aColourProfileIsApplied() throws IOException {
        ComponentColorModel linear = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB),
                false,
                false,
                BufferedImage.OPAQUE,
                DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(linear, linear.createCompatibleWritableRaster(8, 8), false, null);
        int[] pixel = firstPixelOfCopy(master(flat(image, 55, 0, 255), "tiff"), "tif");
        assertThat(pixel[0]).isBetween(124, 132);
        assertThat(pixel[2]).isGreaterThan(250);
    }

    @Test
    void aTurnedMasterGivesATurnedCopy() throws IOException {
        Path master = master(Orientation.addTo(SampleMedia.jpeg(40, 20, 300, "a"), 6));
        Copies.DERIVER.make(Copies.plan(master, "jpg", Usage.INTERNET, false), master, Copies.target(master), "");
        assertThat(Orientation.read(Copies.target(master), ImageFacts.Format.JPEG))
                .isEqualTo(6);
    }

    @Test
    void pixelsThatCannotBeDecodedAreAFinding() throws IOException {
        byte[] tiff = SampleMedia.tiff(40, 40, 600, "a");
        tiff[8 + 2 + 3 * 12 + 8] = 8; // calls the raw pixels Deflate
        assertThat(Copies.make(master(tiff), "tif", Usage.INTERNET).findings())
                .extracting(Finding::code)
                .containsExactly(DeriveCode.DERIVE_UNDECODABLE.id());
    }

    @Test
    void theTimeLimitIsAFault() throws IOException {
        Path master = master(SampleMedia.tiff(40, 40, 600, "a"));
        Derivation copy = Copies.plan(master, "tif", Usage.INTERNET, false);
        assertThatThrownBy(() -> new Deriver("ffmpeg", Duration.ZERO).make(copy, master, Copies.target(master), ""))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("derive.timeout");
    }

    /** Puts a chunk after the PNG's header. */
    private Path png(BufferedImage image, String type, byte[] content) throws IOException {
        byte[] png = Files.readAllBytes(master(image, "png"));
        ByteBuffer with = ByteBuffer.allocate(png.length + 12 + content.length)
                .put(png, 0, 33)
                .putInt(content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        CRC32 crc = new CRC32();
        crc.update(with.array(), 37, 4 + content.length);
        return master(
                with.putInt((int) crc.getValue()).put(png, 33, png.length - 33).array());
    }

    private Path pngWithProfile(int type, byte[] profile, int... pixel) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(new byte[] {'a', 0, 0});
        try (OutputStream packed = new DeflaterOutputStream(chunk)) {
            packed.write(profile);
        }
        return png(flat(new BufferedImage(8, 8, type), pixel), "iCCP", chunk.toByteArray());
    }

    @Test
    void aPngsProfileIsAppliedInColourAndInGrey() throws IOException {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        byte[] linearGrey = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();

        assertThat(firstPixelOfCopy(pngWithProfile(BufferedImage.TYPE_3BYTE_BGR, linear, 55, 55, 55), "png")[0])
                .isBetween(124, 132);
        assertThat(firstPixelOfCopy(pngWithProfile(BufferedImage.TYPE_BYTE_GRAY, linearGrey, 55), "png")[0])
                .isBetween(124, 132);
    }

    @Test
    void aBrokenProfileIsWarnedOf() throws IOException {
        assertThat(Copies.make(pngWithProfile(BufferedImage.TYPE_BYTE_GRAY, new byte[200], 55), "png", Usage.INTERNET)
                        .findings())
                .extracting(Finding::code)
                .containsExactly(DeriveCode.DERIVE_COLOURS_UNCERTAIN.id());
    }

    @Test
    void aTurnedPngGivesATurnedCopy() throws IOException {
        byte[] exif = Arrays.copyOfRange(Orientation.addTo(SampleMedia.jpeg(8, 8, 300, "a"), 6), 30, 56);
        Path master = png(new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY), "eXIf", exif);

        Copies.make(master, "png", Usage.INTERNET);

        assertThat(Orientation.read(Copies.target(master), ImageFacts.Format.JPEG))
                .isEqualTo(6);
    }

    @Test
    void aCompressionBeyondTheReaderIsNoDamage() throws IOException {
        byte[] tiff = SampleMedia.tiff(40, 40, 600, "a");
        ByteBuffer.wrap(tiff).order(ByteOrder.LITTLE_ENDIAN).putChar(8 + 2 + 3 * 12 + 8, (char) 50_000);

        assertThat(Copies.make(master(tiff), "tif", Usage.INTERNET).findings())
                .extracting(Finding::code)
                .containsExactly(DeriveCode.DERIVE_UNSUPPORTED.id());
    }
}
