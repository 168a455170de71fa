package org.scarp.driver.store;

/** A finished Parquet file of one task attempt. It counts only once a checkpoint names it. */
public record StagedFile(String dataset, String name, long bytes) {}
