package org.scarp.studyfile.reader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scarp.fem.mesh.Mesh;
import org.scarp.ground.Point;
import org.scarp.ground.Property;
import org.scarp.ground.Soil;
import org.scarp.model.key.BadInputException;
import org.scarp.model.key.Range;
import org.scarp.model.site.Measurements;
import org.scarp.model.site.Measurements.Deviation;
import org.scarp.model.site.Reading;
import org.scarp.model.site.Site;
import org.scarp.studyfile.survey.Request;
import org.scarp.studyfile.survey.format.SiteFile;
import org.scarp.studyfile.text.TextFile;
import org.scarp.studyfile.yaml.Keys;
import org.scarp.studyfile.yaml.Value;

/** Reads the list under {@code measurements}, and the files that it names. */
final class MeasurementsReader {
  private static final int MAX_FILES = 200;

  /** The default interval is this share of the section's thickness. */
  private static final double INTERVAL = 0.02;

  private static final List<String> KEYS =
      List.of(
          "file",
          "property",
          "soils",
          "x",
          "surface_level",
          "nkt",
          "nkt_cov",
          "error",
          "bias",
          "interval",
          "decimal",
          "sheet",
          "location",
          "test",
          "rows",
          "columns",
          "column_units",
          "totals",
          "area_ratio",
          "checksum");

  private final Keys keys;
  private final Site site;
  private final Strata strata;
  private final Request request;
  private final SiteFile file;

  private MeasurementsReader(Value item, Site site, Strata strata, TextFile study) {
    this.site = site;
    this.strata = strata;
    keys = item.keys(KEYS);
    TextFile located = study.sibling(keys.required("file").text());
    request = RequestReader.read(keys, strata.units());
    try {
      file = SiteFile.read(located, request, site.edition());
    } catch (BadInputException e) {
      throw keys.refuse("file", String.valueOf(e.getMessage()));
    }
    keys.replace("file", located.location()).text();
  }

  /**
   * The site with its measurements.
   *
   * @param mesh one from a file, which then decides where each soil lies
   */
  static Site read(Keys root, Site site, Attachments attachments, @Nullable Mesh mesh) {
    int count = root.optional("measurements").map(list -> list.list(0).size()).orElse(0);
    if (count == 0) {
      return site;
    }
    if (count > MAX_FILES) {
      throw root.refuse("measurements", "the limit is " + MAX_FILES + " files");
    }
    if (attachments instanceof Attachments.Stored stored) {
      StoredMeasurements readings = new StoredMeasurements(site, stored.inputs().readings());
      return site.with(
          root.required("measurements").each(1, item -> readings.next(item.keys(KEYS))));
    }
    TextFile study = ((Attachments.Named) attachments).study();
    Strata strata = Strata.of(site, mesh);
    Set<List<Object>> seen = new HashSet<>();
    List<Measurements> all =
        root.required("measurements")
            .each(1, item -> new MeasurementsReader(item, site, strata, study).unseen(seen));
    return site.with(all);
  }

  private Measurements unseen(Set<List<Object>> seen) {
    for (String key : request.statedKeys()) {
      if (!file.uses(key)) {
        throw keys.refuse(key, "has no effect with " + file.name() + "; remove it");
      }
    }
    if (file.isCone() && request.property() != Property.COHESION) {
      throw keys.refuse("property", "a cone test gives only the undrained strength, cohesion");
    }
    Placement placed = new Placement(keys, site, strata, file);
    requireSameFile(placed.checksum());
    Measurements read = measurements(placed);
    read.bySoil()
        .forEach(
            (soil, readings) -> {
              if (!seen.add(
                  List.of(placed.checksum(), read.property(), soil, readings.get(0).x()))) {
                throw keys.refuse(
                    "file", "an earlier entry has the same readings, which would count twice");
              }
            });
    return read;
  }

  private Measurements measurements(Placement placed) {
    boolean cone = file.isCone();
    Property property = request.property();
    Measurements.Errors errors =
        errors(keys, site, cone ? Measurements.Kind.CONE : Measurements.Kind.TABLE);
    List<Integer> soils = soils();
    keys.refuseUnread(cone ? "with a cone test" : "with this table");

    Map<Integer, List<Reading>> bySoil = new TreeMap<>();
    int outside = 0;
    int otherSoils = 0;
    for (Reading reading : placed.readings()) {
      OptionalInt soil = strata.soilAt(reading.x(), reading.y());
      if (soil.isEmpty()) {
        outside++;
      } else if (!soils.contains(soil.getAsInt())
          || !site.canBeMeasured(property, soil.getAsInt(), new Point(reading.x(), reading.y()))) {
        otherSoils++;
      } else {
        bySoil.computeIfAbsent(soil.getAsInt(), unused -> new ArrayList<>()).add(reading);
      }
    }
    if (property == Property.COHESION && !keys.has("soils")) {
      requireOneKindOfCohesion(bySoil.keySet());
    }
    return new Measurements(
        file.name(),
        property,
        errors,
        bySoil,
        new Measurements.Skipped(file.survey().blank(), outside, otherSoils),
        file.note(),
        Stream.concat(file.warnings().stream(), placed.warnings().stream()).toList());
  }

  static Measurements.Errors errors(Keys keys, Site site, Measurements.Kind kind) {
    if (!keys.has("error")) {
      throw keys.refuse(
          "error", "state the error of one reading, as {cov: 0.1} or {sd: 2}; {sd: 0} is exact");
    }
    Deviation own = deviation(keys.required("error"));
    Deviation bias =
        kind == Measurements.Kind.CONE
            ? Deviation.ofCov(keys.orElse("nkt_cov", Measurements.NKT_COV).number(Range.from(0, 1)))
            : keys.optional("bias").map(MeasurementsReader::deviation).orElse(Deviation.ofCov(0));
    double thickness = site.section().thickness();
    double interval =
        keys.orElse("interval", BigDecimal.valueOf(INTERVAL * thickness).round(new MathContext(2)))
            .number(Range.from(0, thickness));
    return new Measurements.Errors(own, bias, interval, kind);
  }

  private static Deviation deviation(Value value) {
    Keys size = value.keys("cov", "sd");
    if (size.has("cov") == size.has("sd")) {
      throw value.refuse("give either cov or sd");
    }
    return size.has("cov")
        ? Deviation.ofCov(size.required("cov").number(Range.from(0, 5)))
        : Deviation.ofSd(size.required("sd").number(Range.NOT_NEGATIVE));
  }

  private void requireSameFile(String found) {
    if (!keys.orElse("checksum", found).text().equals(found)) {
      throw keys.refuse(
          "checksum",
          "the readings in "
              + file.name()
              + " have changed since this study was stored. Restore the file, or remove this key"
              + " to start a new study");
    }
  }

  private boolean isUndrained(int soil) {
    return site.materials().get(soil).get(Property.FRICTION_ANGLE).isZero();
  }

  private List<Integer> soils() {
    boolean undrained = file.isUndrained();
    List<String> names = site.section().soils().stream().map(Soil::name).toList();
    if (!keys.has("soils")) {
      return IntStream.range(0, names.size())
          .filter(i -> !undrained || isUndrained(i))
          .boxed()
          .toList();
    }
    List<Integer> soils = new ArrayList<>();
    for (Value name : keys.required("soils").list(1)) {
      int soil = name.among(names, "soil");
      if (undrained && !isUndrained(soil)) {
        throw name.refuse(
            (file.isCone() ? "a cone" : "this test")
                + " gives the undrained strength, and this soil has a friction angle");
      }
      soils.add(soil);
    }
    return soils;
  }

  private void requireOneKindOfCohesion(Set<Integer> soils) {
    long kinds =
        soils.stream()
            .filter(soil -> site.materials().get(soil).get(Property.COHESION).isRandom())
            .map(this::isUndrained)
            .distinct()
            .count();
    if (kinds > 1) {
      throw keys.refuse(
          "soils",
          "the readings lie in soils with and without friction, whose cohesions are not the same"
              + " quantity; list the soils that they are for");
    }
  }
}
