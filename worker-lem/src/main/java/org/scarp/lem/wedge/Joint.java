package org.scarp.lem.wedge;

/**
 * One of the two planes on which a wedge rests, in the terms of Low (1997). Angles are in degrees.
 *
 * @param cohesion c / (γ·h), where h is the height of the wedge at the face
 * @param friction tan φ
 * @param dip δ
 * @param strike β, the horizontal angle between the plane and the crest, inside the wedge
 * @param water Gw, the mean water pressure on the plane over γw·h/3
 */
public record Joint(double cohesion, double friction, double dip, double strike, double water) {}
