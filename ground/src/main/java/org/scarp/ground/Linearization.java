package org.scarp.ground;

import java.util.function.ToDoubleFunction;

/**
 * How a factor of safety changes, while its mechanism or its surface stays as it is.
 *
 * @param factor over the model factor
 * @param bySoil its derivatives by each property of each cell
 * @param change what it gains under slightly different water, loads or seismic force
 */
public record Linearization(double factor, CellValues bySoil, ToDoubleFunction<Section> change) {}
