package org.respite.benchmarks;

/**
 * One benchmark. To add {@code ./benchmark my-name}, write a public class {@code suites.MyNameSuite} that implements
 * this. It runs outside OSGi, with the product's bundles on the class path and a heap of 1 GB.
 */
public interface Suite {

    /** One sentence on what is measured. */
    String description();

    /** Prints Markdown on standard output, and progress on standard error. */
    void run(Options options) throws Exception;
}
