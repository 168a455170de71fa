package org.scarp.results.dataset;

import java.util.List;
import org.scarp.files.Folder;
import org.scarp.ground.Property;
import org.scarp.model.study.Model;
import org.scarp.model.study.Store;
import org.scarp.model.study.Study;

/**
 * Where executors put their rows, and which ones.
 *
 * @param writer the subfolder of this run, which no other run writes to
 * @param randomProperties those that have a field to keep
 */
public record Staging(
    Folder.Address folder,
    String writer,
    Store.Fields fields,
    List<Property> randomProperties,
    Store.Displacements displacements,
    FurtherColumns further) {
  public static Staging of(Folder folder, String writer, Study study, Model model) {
    Store store = study.store();
    List<Property> random = List.copyOf(model.randomProperties());
    return new Staging(
        folder.address(),
        writer,
        store.fields(),
        random,
        store.displacements(),
        FurtherColumns.of(study.subject().ground()));
  }
}
