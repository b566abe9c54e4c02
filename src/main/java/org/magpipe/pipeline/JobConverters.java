package org.magpipe.pipeline;

import java.util.function.Function;
import org.apache.camel.CamelContext;
import org.apache.camel.spi.TypeConverterRegistry;
import org.apache.camel.support.SimpleTypeConverter;
import org.magpipe.stage.ArrangedFiles;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.ClassifiedResource;
import org.magpipe.stage.DescribedResource;
import org.magpipe.stage.ReconciledResource;
import org.magpipe.stage.RenderedPackage;
import org.magpipe.stage.StructuredResource;

/** Lets a program that watches the routes ask for the body as a {@link Job}, as it could in the first release. */
final class JobConverters {
    private JobConverters() {}

    static void addTo(CamelContext camel) {
        TypeConverterRegistry registry = camel.getTypeConverterRegistry();
        add(registry, BuildInput.class, Job.class, Job::of);
        add(registry, ArrangedFiles.class, Job.class, files -> Job.of(files.input()));
        add(
                registry,
                DescribedResource.class,
                Job.class,
                resource -> Job.of(resource.files().input()));
        add(
                registry,
                ReconciledResource.class,
                Job.class,
                resource -> Job.of(resource.files().input()));
        add(registry, ClassifiedResource.class, Job.class, Job::of);
        add(registry, StructuredResource.class, Job.class, resource -> Job.of(resource.classified()));
        add(registry, RenderedPackage.class, Job.class, Job::of);
        add(registry, Job.class, ClassifiedResource.class, Job::classified);
    }

    private static <F, T> void add(TypeConverterRegistry registry, Class<F> from, Class<T> to, Function<F, T> convert) {
        registry.addTypeConverter(
                to, from, new SimpleTypeConverter(false, (type, exchange, value) -> convert.apply(from.cast(value))));
    }
}
