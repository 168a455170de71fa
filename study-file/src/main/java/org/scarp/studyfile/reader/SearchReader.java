package org.scarp.studyfile.reader;

import java.util.List;
import org.scarp.ground.Polyline;
import org.scarp.ground.Section;
import org.scarp.lem.method.Method;
import org.scarp.lem.search.ArcsSearch;
import org.scarp.lem.search.CircleGrid;
import org.scarp.lem.search.GeneticSearch;
import org.scarp.lem.search.Limits;
import org.scarp.lem.search.PolylineSearch;
import org.scarp.lem.search.Search;
import org.scarp.model.key.Keyword;
import org.scarp.model.key.Range;
import org.scarp.model.site.Site;
import org.scarp.model.slices.Surfaces;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the keys under {@code model.search}. */
final class SearchReader {
  /** Of all surfaces of a set together; about 500 MB. */
  private static final double MAX_SLICES = 1e7;

  private static final int MAX_FORBIDDEN = 100;

  private enum Way {
    GRID,
    GENETIC,
    POLYLINE,
    ARCS
  }

  private final SurfacesReader surfaces;
  private final Site site;
  private final Keys model;
  private final Keys keys;

  SearchReader(SurfacesReader surfaces, Keys model) {
    this.surfaces = surfaces;
    this.model = model;
    site = surfaces.site();
    keys =
        model
            .orElse("search", null)
            .keys(
                "method",
                "entry",
                "exit",
                "least_depth",
                "least_length",
                "forbidden",
                "bar_level",
                "each_realization",
                "warm_start",
                "stations",
                "depths",
                "trials",
                "refinements",
                "population",
                "generations",
                "patience",
                "seed",
                "start");
  }

  Surfaces read() {
    boolean arcs = surfaces.method() == Method.UPLIFT_VAN;
    Way way = keys.choice("method", arcs ? Way.ARCS : Way.GRID);
    if (arcs != (way == Way.ARCS)) {
      throw keys.refuse(
          "method", "the search arcs goes with model.kind uplift-van, and with no other");
    }
    Limits limits = limits();
    Surfaces.Searching when = when(way);
    Search search =
        switch (way) {
          case GRID -> grid(limits, when);
          case GENETIC -> genetic(limits);
          case POLYLINE -> new PolylineSearch(limits, surfaces.polyline(keys.required("start")));
          case ARCS ->
              new ArcsSearch(
                  limits,
                  interval("bar_level", "two levels, [from, to]"),
                  (int) keys.orElse("trials", ArcsSearch.USUAL_SCATTERED).whole(100, 50_000),
                  (int) keys.orElse("refinements", ArcsSearch.USUAL_REFINEMENTS).whole(0, 100));
        };
    keys.refuseUnread("with the " + Keyword.of(way) + " search");
    return new Surfaces.Searched(search, when);
  }

  private Limits limits() {
    Section section = site.section();
    if (model.has("least_depth") && keys.has("least_depth")) {
      throw keys.refuse(
          "least_depth", "has no effect beside model.least_depth; give one of the two");
    }
    return new Limits(
        site.side(),
        onTheGround("entry"),
        onTheGround("exit"),
        model.has("least_depth")
            ? SubjectReader.leastDepth(model, section)
            : keys.orElse("least_depth", 0).number(Range.from(0, section.thickness())),
        keys.optional("least_length").map(value -> value.number(Range.NOT_NEGATIVE)).orElse(0.0),
        keys.optional("forbidden")
            .map(list -> list.limitedTo(MAX_FORBIDDEN).each(0, SearchReader::barrier))
            .orElse(List.of()));
  }

  private static Limits.Barrier barrier(Value value) {
    List<Value> ends = value.pair("a line of two points, [[x, y], [x, y]]");
    return new Limits.Barrier(Shapes.point(ends.get(0)), Shapes.point(ends.get(1)));
  }

  private Surfaces.Searching when(Way way) {
    // The slices of a staged section cost too much for thousands in each realization.
    boolean dear = way == Way.ARCS || site.section().isStaged();
    // Only the grid leaves enough surfaces to serve other realizations, and a field outwits it.
    boolean setServes = way == Way.GRID && !dear && site.fields().findAny().isEmpty();
    if (!keys.orElse("each_realization", !surfaces.scenarios() && !setServes).flag()) {
      return Surfaces.Searching.ONCE;
    }
    if (surfaces.scenarios()) {
      throw keys.refuse(
          "each_realization",
          "the method generalized needs the same surfaces in every realization; remove this key");
    }
    boolean warm =
        (way == Way.GRID || way == Way.ARCS)
            && (dear || keys.has("warm_start"))
            && keys.orElse("warm_start", true).flag();
    return warm ? Surfaces.Searching.WARM : Surfaces.Searching.EACH_REALIZATION;
  }

  private Search grid(Limits limits, Surfaces.Searching when) {
    CircleGrid usual =
        when == Surfaces.Searching.EACH_REALIZATION
            ? CircleGrid.coarse(limits)
            : CircleGrid.fine(limits);
    int stations = (int) keys.orElse("stations", usual.stations()).whole(4, 200);
    int depths = (int) keys.orElse("depths", usual.depths()).whole(1, 100);
    if (when != Surfaces.Searching.EACH_REALIZATION
        && stations * stations / 2.0 * depths * surfaces.slices() > MAX_SLICES) {
      throw keys.refuse(
          "stations",
          "this grid has too many slices to keep; use fewer stations, depths or model.slices");
    }
    return new CircleGrid(
        limits,
        stations,
        depths,
        (int) keys.orElse("refinements", usual.refinements()).whole(0, 100));
  }

  private Search genetic(Limits limits) {
    GeneticSearch usual = GeneticSearch.of(limits, 1);
    return new GeneticSearch(
        limits,
        (int) keys.orElse("population", usual.population()).whole(4, 10_000),
        (int) keys.orElse("generations", usual.generations()).whole(1, 100_000),
        (int) keys.orElse("patience", usual.patience()).whole(1, 100_000),
        keys.orElse("seed", usual.seed()).whole(Long.MIN_VALUE, Long.MAX_VALUE));
  }

  private Limits.Range interval(String name, String shape) {
    if (!keys.has(name)) {
      return Limits.Range.ALL;
    }
    List<Value> ends = keys.required(name).pair(shape);
    double first = ends.get(0).number(Range.ANY);
    double second = ends.get(1).number(Range.ANY);
    return new Limits.Range(Math.min(first, second), Math.max(first, second));
  }

  private Limits.Range onTheGround(String name) {
    Limits.Range range = interval(name, "two abscissae, [from, to]");
    Polyline ground = site.section().ground();
    if (range.to() < ground.first().x() || range.from() > ground.last().x()) {
      throw keys.refuse(
          name,
          "lies outside the ground, which runs from " + ground.first() + " to " + ground.last());
    }
    return range;
  }
}
