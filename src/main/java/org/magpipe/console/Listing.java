package org.magpipe.console;

import java.util.List;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;

/** One page of the resources that pass a filter. */
public record Listing(
        Filter filter, Search.Order order, long total, long number, List<ResourceView> resources, int size) {
    static final int SIZE = 50;

    public Listing(Filter filter, Search.Order order, long total, long number, List<ResourceView> resources) {
        this(filter, order, total, number, resources, SIZE);
    }

    /** A page past the end is the last one: the list may have shrunk since the link was made. */
    static Listing of(Search search, Filter filter, Search.Order order, int wanted, int size) {
        long total = search.count(filter);
        long number = Math.min(wanted, pages(total, size));
        return new Listing(filter, order, total, number, search.page(filter, order, (number - 1) * size, size), size);
    }

    public long pages() {
        return pages(total, size);
    }

    private static long pages(long total, int size) {
        return Math.max(1, (total + size - 1) / size);
    }
}
