package org.magpipe.pipeline;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.security.MessageDigest;
import javax.xml.transform.TransformerException;
import org.magpipe.mag.xml.Metadigit;
import org.magpipe.text.Digests;
import org.slf4j.LoggerFactory;

/** Saxon, JAXB and MD5 take a second to set themselves up. This has them do it on an idle core, while the rest starts. */
public final class WarmUp {
    private static final int DIGEST_ROUNDS = 1_500;

    private WarmUp() {}

    /** Returns at once. */
    public static void begin() {
        inBackground(WarmUp::run);
    }

    static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        // Java hashes in machine code only once it has seen enough calls, and the launcher makes these enough.
        MessageDigest md5 = Digests.named("MD5");
        for (int round = 0; round < DIGEST_ROUNDS; round++) {
            md5.update(new byte[64]);
        }
        try {
            Stylesheets.compiled("normalise.xsl");
            Stylesheets.compiled("validate.xsl");
            JAXBContext.newInstance(Metadigit.class);
        } catch (TransformerException | JAXBException e) {
            LoggerFactory.getLogger(WarmUp.class).debug("The routes will meet this failure again, and report it", e);
        }
    }
}
