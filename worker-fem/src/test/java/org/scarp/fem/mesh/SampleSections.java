package org.scarp.fem.mesh;

import static org.scarp.fem.mesh.Sketch.below;
import static org.scarp.fem.mesh.Sketch.inside;
import static org.scarp.fem.mesh.Sketch.layers;
import static org.scarp.fem.mesh.Sketch.withWater;

import org.scarp.ground.Polyline;
import org.scarp.ground.Section;

/** The shapes of published slopes, with each soil's area from rectangles and trapezia. */
@SuppressWarnings("ImmutableEnumChecker")
enum SampleSections {
  GRIFFITHS_LANE_1(layers(Polyline.of(0, 50, 60, 50, 160, 0), 0), 60 * 50 + 100 * 50 / 2),
  GRIFFITHS_LANE_1_DRAWDOWN(
      withWater(GRIFFITHS_LANE_1.section, Polyline.of(0, 15, 160, 15)), 60 * 50 + 100 * 50 / 2),
  // The band is 10 wide over a fall of 70, then 80 to 50 wide over 10, and 10 wide over a rise of
  // 20.
  GRIFFITHS_LANE_3(
      layers(
          Polyline.of(0, 100, 100, 100, 200, 50, 300, 50),
          0,
          inside(40, 100, 180, 30, 240, 30, 260, 50, 270, 50, 240, 20, 190, 20, 30, 100)),
      22_500 - 1550,
      700 + 650 + 200),
  SMITH_GRIFFITHS(layers(Polyline.of(0, 0, 20, 0, 40, -10, 60, -10), -15), 300 + 200 + 100),
  ACADS_1A(layers(Polyline.of(20, 25, 30, 25, 50, 35, 70, 35), 20), 50 + 200 + 300),
  // Under the clay's top: 50 + 140 + 40 + 176. Under the silt's: 50 + 60 + 66 + 72.
  ACADS_1C(
      layers(
          ACADS_1A.section.ground(),
          20,
          below(20, 25, 30, 25, 50, 29, 54, 31, 70, 31),
          below(20, 25, 30, 25, 40, 27, 52, 24, 70, 24)),
      550 - 406,
      406 - 248,
      248),
  ACADS_3A(
      withWater(
          layers(
              Polyline.of(20, 27.75, 43, 27.75, 67.5, 40, 84, 40),
              20,
              below(20, 27, 84, 27),
              below(20, 26.5, 84, 26.5)),
          Polyline.of(20, 26.5, 84, 26.5)),
      64 * 0.75 + 12.25 * (24.5 / 2 + 16.5),
      64 * 0.5,
      64 * 6.5),
  FREDLUND_KRAHN(layers(Polyline.of(0, 60, 60, 60, 140, 20, 180, 20), 0), 3600 + 3200 + 800),
  LOW(
      layers(
          Polyline.of(0, 14, 20, 14, 34, 9, 38, 8, 60, 8),
          0,
          below(0, 9, 60, 9),
          below(0, 5, 60, 5)),
      5 * (20 + 7),
      60 * 3 + 34 + 2,
      60 * 5),
  DUNCAN_WRIGHT_7_12(
      layers(
          Polyline.of(0, 50, 100, 50, 300, 150, 400, 150, 600, 50, 700, 50),
          0,
          below(0, 50, 700, 50)),
      100 * (100 + 500) / 2,
      700 * 50),
  DUNCAN_WRIGHT_15_9(
      layers(Polyline.of(0, 20, 40, 20, 90, 40, 140, 40), 0, below(0, 20, 140, 20)),
      20 * (25 + 50),
      140 * 20),
  CHO_1(layers(Polyline.of(0, 10, 10, 10, 20, 5, 30, 5), 0), 100 + 75 + 50),
  CHO_2(layers(Polyline.of(0, 15, 10, 15, 20, 5, 30, 5), 0), 150 + 100 + 50);

  final Section section;
  final double[] areas;

  SampleSections(Section section, double... areas) {
    this.section = section;
    this.areas = areas;
  }
}
