package org.magpipe.console;

import java.util.List;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;

/** One page of the resources that pass a filter. With {@code uncounted}, there are more than {@code total}. */
public record Listing(
        Filter filter,
        Search.Order order,
        long total,
        long number,
        List<ResourceView> resources,
        int size,
        boolean uncounted) {
    static final int SIZE = 50;

    /** Counting every match of a common word would take longer than the rest of the page. */
    private static final int COUNTED = 10_000;

    public Listing(Filter filter, Search.Order order, long total, long number, List<ResourceView> resources) {
        this(filter, order, total, number, resources, SIZE, false);
    }

    /** A page past the end is the last one: the list may have shrunk since the link was made. */
    static Listing of(Search search, Filter filter, Search.Order order, int wanted, int size) {
        long most = filter.words().isBlank() ? Long.MAX_VALUE : Math.max(COUNTED, (wanted + 1L) * size);
        long found = filter.words().isBlank() ? search.count(filter) : search.count(filter, most + 1);
        long total = Math.min(found, most);
        long number = Math.min(wanted, pages(total, size));
        return new Listing(
                filter,
                order,
                total,
                number,
                search.page(filter, order, (number - 1) * size, size),
                size,
                found > most);
    }

    public long pages() {
        return pages(total, size);
    }

    private static long pages(long total, int size) {
        return Math.max(1, (total + size - 1) / size);
    }
}
