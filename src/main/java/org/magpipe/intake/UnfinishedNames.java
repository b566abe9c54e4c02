package org.magpipe.intake;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.folder.Names;
import org.magpipe.media.FileType;
import org.magpipe.zone.ZonePaths;

/** What transfer programs and servers call a file until it is whole. */
final class UnfinishedNames {
    private static final Pattern KNOWN = Pattern.compile(
            "(?is).+\\.(?:lftp|lftp-pget-status|download|uploading|upload|incomplete|inprogress|temp|aria2|!qb|!ut|!sync|bts|aspx|aspera-ckpt|opdownload|part\\d+|[a-z]+-part)"
                    + "|\\.(?:sftpgo-upload\\.|pureftpd-upload\\.|in\\.|azdownload-|goutputstream-).+");
    private static final Pattern AROUND_MEDIA =
            Pattern.compile("(?is)(.*\\.(?:wav|bwf|flac|mp3|tiff?|jpe?g|png|jp2))([.~_-].*)");
    private static final Pattern SIDECAR =
            Pattern.compile("(?is).*\\.(?:txt|xml|xmp|json|csv|cue|log|pdf|html?|hocr|bak|asd|pkf?|sfk|reapeaks|zip)");

    private UnfinishedNames() {}

    static boolean known(String name) {
        return Names.partial(name) || KNOWN.matcher(name).matches();
    }

    /** Any other program adds something to the name too, as rsync's {@code .01.wav.a8Xk2Q} does, while the file itself is absent. */
    static boolean among(String path, Set<String> paths) {
        String name = ZonePaths.name(path);
        Matcher around = AROUND_MEDIA.matcher(name);
        if (known(name)) {
            return true;
        }
        if (!around.matches()
                || FileType.claimedBy(name).isPresent()
                || SIDECAR.matcher(name).matches()
                || ChecksumList.isList(name)) {
            return false;
        }
        return name.startsWith(".") || !paths.contains(ZonePaths.join(ZonePaths.parent(path), around.group(1)));
    }
}
