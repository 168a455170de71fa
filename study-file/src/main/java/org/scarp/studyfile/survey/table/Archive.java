package org.scarp.studyfile.survey.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.scarp.studyfile.survey.DataFile;
import org.scarp.studyfile.survey.SafeXml;
import org.scarp.studyfile.text.Zip;

/**
 * Checks that a zip archive is a workbook within limits, which the workbook library does not. It
 * opens the archive as that library does, so that both see the same parts.
 */
final class Archive {
  private static final int MAX_UNPACKED_BYTES = 64 << 20;
  private static final int MAX_PARTS = 2000;

  /** The library looks through every array formula for each cell. */
  private static final long MAX_FORMULA_LOOKUPS = 200_000_000;

  private final DataFile file;
  private long arrayFormulas;
  private long lookups;

  private Archive(DataFile file) {
    this.file = file;
  }

  static void requireWorkbook(DataFile file, byte[] bytes) throws IOException {
    try (Zip zip = new Zip(bytes, file::refuse)) {
      requireWorkbook(file, zip.names(MAX_PARTS));
      zip.unpack("workbook", MAX_UNPACKED_BYTES, new Archive(file)::check);
    }
  }

  private static void requireWorkbook(DataFile file, List<String> names) {
    if (names.stream().noneMatch(name -> name.matches("(?i)/?xl/workbook[^/]*\\.xml"))) {
      throw file.refuse(
          names.contains("content.xml")
              ? "this is an OpenDocument file, such as .ods, which Scarp cannot read; save it as .xlsx or CSV"
              : names.contains("xl/workbook.bin")
                  ? "this is an .xlsb workbook, which Scarp cannot read; save it as .xlsx or CSV"
                  : names.contains("word/document.xml")
                      ? "this is a .docx document, which Scarp cannot read; save its table as CSV"
                      : "this is a zip archive, which Scarp cannot read; unpack it");
    }
  }

  private void check(String name, byte[] content) {
    // No UTF-8 starts with these bytes.
    boolean wide = content.length > 0 && Byte.toUnsignedInt(content[0]) >= 0xFE;
    String text = new String(content, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    boolean xml = name.matches("(?is).*\\.(xml|rels)") || text.contains("sheetData");
    if (xml && !text.isEmpty()) {
      arrayFormulas = 0;
      SafeXml.walk(file, text, this::checkElement);
    }
  }

  private void checkElement(XMLStreamReader xml) {
    if (xml.isStartElement() && xml.getLocalName().equals("f")) {
      arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
    } else if (xml.isStartElement() && xml.getLocalName().equals("c")) {
      // The library makes room for every column up to a cell's.
      String address = xml.getAttributeValue(null, "r");
      if (address != null
          && address.chars().filter(c -> !Character.isDigit(c) && c != '$').count() > 3) {
        throw file.refuse(
            "the workbook is damaged: no sheet has a cell " + DataFile.quoted(address));
      }
      lookups += arrayFormulas;
      if (lookups > MAX_FORMULA_LOOKUPS) {
        throw file.refuse("the workbook has too many array formulas; save the table as CSV");
      }
    }
  }
}
