package org.magpipe.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.camel.CamelContext;
import org.apache.camel.TypeConverter;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.impl.converter.DefaultTypeConverter;
import org.apache.camel.main.Main;
import org.apache.camel.spi.TypeConverterLoader;
import org.apache.camel.support.PluginHelper;

/** Camel without the type converters of camel-http, which it would load at every start, and most runs never need. */
final class LeanCamel extends Main {
    private static final Pattern OF_HTTP = Pattern.compile("org\\.apache\\.camel\\.(component\\.)?http\\..*");

    private final List<String> postponed = new ArrayList<>();

    @Override
    protected CamelContext createCamelContext() {
        DefaultCamelContext context = new DefaultCamelContext(false) {
            @Override
            protected TypeConverter createTypeConverter() {
                return new DefaultTypeConverter(
                        this, PluginHelper.getPackageScanClassResolver(this), getInjector(), false, false) {
                    @Override
                    protected Collection<String> findTypeConverterLoaderClasses() throws IOException {
                        Collection<String> all = super.findTypeConverterLoaderClasses();
                        all.stream().filter(OF_HTTP.asMatchPredicate()).forEach(postponed::add);
                        return all.stream()
                                .filter(OF_HTTP.asMatchPredicate().negate())
                                .toList();
                    }
                };
            }
        };
        context.getCamelContextExtension().setRegistry(registry);
        return context;
    }

    /** Before the first route that uses camel-http is added. */
    synchronized void loadHttpConverters() {
        CamelContext context = getCamelContext();
        for (String name : postponed) {
            context.getInjector()
                    .newInstance(Objects.requireNonNull(
                            context.getClassResolver().resolveClass(name, TypeConverterLoader.class), name))
                    .load(context.getTypeConverterRegistry());
        }
        postponed.clear();
    }
}
