package org.aleator.mesh.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Xml;

/** Reads the stored values of an .xlsx workbook's visible sheets. A row's number is its line. */
final class Workbook {
  private static final int MOST_COLUMNS = 16_384;

  /** What a format's code has in quotes, in brackets or escaped is no part of a date. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++\\])[^\\]]*+\\]|[\\\\_*].|(?i:general)");

  private final ZipFile zip;
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private long bytesLeft = InputFiles.mostBytes();

  /** Hears an element's start. */
  private interface Visitor {
    void start(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  /** Tells a workbook by its first bytes, whatever its name. */
  static boolean isOne(Path file) {
    byte[] start = InputFiles.start(file, 4);
    if (Arrays.equals(start, HexFormat.of().parseHex("d0cf11e0"))) {
      throw new InputException(
          Origin.of(file, 0),
          "This is an old .xls workbook, or one with a password.",
          "Save it as .xlsx without one, or as CSV.");
    }
    return Arrays.equals(start, HexFormat.of().parseHex("504b0304"));
  }

  static Map<String, List<Line>> sheets(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new Workbook(zip).read();
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new InputException(
          Origin.of(file, 0),
          "This is not a whole .xlsx workbook.",
          "Save it again as .xlsx, or as CSV.");
    }
  }

  private Map<String, List<Line>> read() throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        (name, xml) -> {
          String target = attribute(xml, "Target");
          String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          String type = attribute(xml, "Type");
          parts.put(
              type.endsWith("/worksheet")
                  ? attribute(xml, "Id")
                  : type.substring(type.lastIndexOf('/') + 1),
              path);
        });
    if (parts.containsKey("sharedStrings")) {
      visit(
          parts.get("sharedStrings"),
          (name, xml) -> {
            if (name.equals("si")) {
              strings.add(content(xml, "t").orElse(""));
            }
          });
    }
    if (parts.containsKey("styles")) {
      readStyles(parts.get("styles"));
    }
    Map<String, String> visible = new LinkedHashMap<>();
    visit(
        "xl/workbook.xml",
        (name, xml) -> {
          String part = parts.get(attribute(xml, "id"));
          if (name.equals("sheet") && part != null && attribute(xml, "state").matches("|visible")) {
            visible.put(attribute(xml, "name"), part);
          }
        });
    Map<String, List<Line>> sheets = new LinkedHashMap<>();
    for (Map.Entry<String, String> sheet : visible.entrySet()) {
      sheets.put(sheet.getKey(), rows(sheet.getValue()));
    }
    return sheets;
  }

  /** A date is stored as a number of days, which must not pass for a reading. */
  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    int[] style = {-1};
    visit(
        part,
        (name, xml) -> {
          String id = attribute(xml, "numFmtId");
          if (name.equals("numFmt")) {
            codes.putIfAbsent(id, LITERAL.matcher(attribute(xml, "formatCode")).replaceAll(""));
          } else if (name.equals("cellXfs")) {
            style[0] = 0;
          } else if (name.equals("xf") && style[0] >= 0) {
            dateStyles.set(
                style[0]++,
                codes.containsKey(id)
                    ? codes.get(id).matches("(?is).*[dmyhs].*")
                    : id.matches("1[4-9]|2[0-2]|4[5-7]"));
          }
        });
  }

  private List<Line> rows(String part) throws IOException, XMLStreamException {
    List<Line> rows = new ArrayList<>();
    visit(
        part,
        (name, xml) -> {
          String place = attribute(xml, "r");
          if (name.equals("row")) {
            int before = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
            rows.add(
                new Line(
                    place.isEmpty() ? before + 1 : Integer.parseInt(place),
                    new ArrayList<>(),
                    false));
          } else if (name.equals("c")) {
            List<String> cells = rows.get(rows.size() - 1).cells();
            int column =
                place.isEmpty()
                    ? cells.size()
                    : place
                            .chars()
                            .takeWhile(Character::isLetter)
                            .limit(4)
                            .reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1)
                        - 1;
            String value = value(xml);
            if (!value.isEmpty() || place.isEmpty()) {
              int skipped = Objects.checkIndex(column, MOST_COLUMNS) - cells.size();
              spend(skipped);
              cells.addAll(Collections.nCopies(skipped, ""));
              cells.add(value);
            }
          }
        });
    return rows.stream().filter(row -> row.width() > 0 && !row.cell(0).startsWith("# ")).toList();
  }

  private String value(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    Optional<String> stored = content(xml, type.equals("inlineStr") ? "t" : "v");
    if (stored.isEmpty() || (stored.get().isEmpty() && type.equals("str"))) {
      return "";
    }
    String value = stored.get();
    if (value.isEmpty()) {
      return type.equals("inlineStr") ? "" : "#a formula with no stored value";
    }
    return switch (type) {
      case "s" -> Delimited.stripped(strings.get(Integer.parseInt(value)));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      // A further zero settles that the point of 1.234 marks decimals.
      case "", "n" ->
          !style.isEmpty() && dateStyles.get(Integer.parseInt(style))
              ? "#a date or a time of day"
              : Numerals.isEither(value) ? value + "0" : value;
      default -> Delimited.stripped(value);
    };
  }

  /** Joins the texts of an element's descendants of one name. A formula alone gives empty text. */
  private static Optional<String> content(XMLStreamReader xml, String wanted)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT
          && xml.getLocalName().equals(wanted)
          && !phonetic) {
        text.append(xml.getElementText());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        formula |= xml.getLocalName().equals("f");
        phonetic |= xml.getLocalName().equals("rPh");
        depth++;
      }
    }
    return text.isEmpty() && !formula ? Optional.empty() : Optional.of(text.toString());
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private void spend(long bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw InputFiles.tooLarge("The unpacked workbook");
    }
  }

  private void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new NoSuchFileException(part);
    }
    byte[] bytes;
    spend(Math.max(0, entry.getSize()));
    try (InputStream in = zip.getInputStream(entry)) {
      // The stated size is not trusted: no more than it is unpacked.
      bytes = in.readNBytes((int) entry.getSize());
    }
    XMLStreamReader xml = Xml.reader(InputFiles.decode(bytes));
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        visitor.start(xml.getLocalName(), xml);
      }
    }
  }
}
