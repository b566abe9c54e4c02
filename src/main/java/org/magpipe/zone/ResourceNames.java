package org.magpipe.zone;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.magpipe.internal.Internal;
import org.magpipe.resource.ResourceId;

/** Tells which resource the name of a folder or an archive stands for. */
@Internal
public final class ResourceNames {
    private static final String BID = "[A-Z][A-Z0-9]{3}\\d{6}|CNMD\\d{10}";
    private static final Pattern NATIONAL = Pattern.compile(BID);
    private static final Pattern ANY_BID = Pattern.compile("(?<![A-Z0-9])(?:" + BID + ")(?![A-Z0-9])");
    private static final Pattern DISC = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:(?:cd|dvd|lp|dis[ck]|disco|disque)[ _.-]{0,2}0*([1-9]\\d{0,2})|(?:side|lato|facciata)[ _.-]{0,2}([a-h]))(?![\\p{L}\\d])");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    /** What the zone's records and sheets know. */
    public interface Catalogue {
        boolean describes(ResourceId id);

        List<ResourceId> withBarcode(String spelling);
    }

    /**
     * @param exact whether the name is the identifier and nothing more
     * @param rivals the records that share the barcode that is its name, if several do
     */
    public record Match(ResourceId id, boolean exact, List<ResourceId> rivals) {
        public boolean isBid() {
            return NATIONAL.matcher(id.value()).matches();
        }
    }

    private ResourceNames() {}

    /** The longest start of the name, in whole words, that is a BID, a barcode or an identifier of the catalogue. */
    public static Optional<Match> match(String name, Catalogue catalogue) {
        for (int end = name.length(); end > 0; end--) {
            boolean whole = end == name.length();
            if (whole
                    || (!Character.isLetterOrDigit(name.charAt(end))
                            && Character.isLetterOrDigit(name.charAt(end - 1)))) {
                Optional<Match> match = matchStart(name.substring(0, end), name.substring(end), catalogue);
                if (match.isPresent()) {
                    return match;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Match> matchStart(String start, String rest, Catalogue catalogue) {
        ResourceId id = RootItem.plainId(start).orElse(null);
        if (id == null) {
            return Optional.empty();
        }
        Match plain = new Match(id, rest.isEmpty(), List.of());
        if (plain.isBid()) {
            return Optional.of(plain)
                    .filter(any -> ANY_BID.matcher(rest)
                            .results()
                            .allMatch(other -> other.group().equals(id.key())));
        }
        List<ResourceId> records = catalogue.withBarcode(start);
        if (!records.isEmpty()) {
            return Optional.of(
                    records.size() == 1 ? new Match(records.get(0), false, List.of()) : new Match(id, false, records));
        }
        // MS_1_2 is more likely a neighbour of MS_1 than MS_1 itself, and "3 - Verdi" says too little to be resource 3.
        boolean goesOn = WORD.matcher(rest).find() && start.length() > 3;
        return Optional.of(plain).filter(any -> (rest.isEmpty() || goesOn) && catalogue.describes(id));
    }

    /** Whether it names a resource whatever the catalogue holds. */
    public static boolean startsWithBid(String name) {
        return match(name, new Catalogue() {
                    @Override
                    public boolean describes(ResourceId id) {
                        return false;
                    }

                    @Override
                    public List<ResourceId> withBarcode(String spelling) {
                        return List.of();
                    }
                })
                .isPresent();
    }

    /** The disc, or the side of a record, that a name gives; 0 for none, or for several. */
    public static int discOf(String name) {
        List<Integer> discs = DISC.matcher(name)
                .results()
                .map(mark -> mark.group(1) != null
                        ? Integer.parseInt(mark.group(1))
                        : Character.toUpperCase(mark.group(2).charAt(0)) - 'A' + 1)
                .distinct()
                .toList();
        return discs.size() == 1 ? discs.get(0) : 0;
    }
}
