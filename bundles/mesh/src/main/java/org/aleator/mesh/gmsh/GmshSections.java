package org.aleator.mesh.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.mesh.text.CellCodes;
import org.aleator.mesh.text.Tokens;

/** Parses the sections of one Gmsh file. */
final class GmshSections {
  private final GmshScanner in;
  private final Mesh.Builder mesh;
  private final GmshElements elements = new GmshElements();
  private final Map<GmshElements.Tag, List<Long>> entityGroups = new HashMap<>();
  private boolean version4;

  GmshSections(GmshScanner in, Mesh.Builder mesh) {
    this.in = in;
    this.mesh = mesh;
  }

  void read() {
    String first = in.atEnd() ? "" : in.word();
    while (first.equals("$Comments")) {
      in.skipPast("$EndComments");
      first = in.word();
    }
    if (!first.equals("$MeshFormat")) {
      throw new InputException(
          "This is not a Gmsh mesh: it does not start with $MeshFormat.",
          "Export it from Gmsh in format 4.1 or 2.2.");
    }
    format();
    while (!in.atEnd()) {
      String section = in.word();
      if (!section.startsWith("$")) {
        throw Tokens.unexpected("a section such as $Nodes", section);
      }
      in.restOfLine();
      String end = "$End" + section.substring(1);
      if (section(section)) {
        in.expect(end);
      } else {
        in.skipPast(end);
      }
    }
    elements.addTo(mesh);
  }

  private boolean section(String name) {
    switch (name) {
      case "$PhysicalNames" -> names();
      case "$Entities" -> entities(false);
      case "$PartitionedEntities" -> partitionedEntities();
      case "$Nodes" -> nodes();
      case "$Elements" -> elements();
      case "$ParametricNodes" ->
          throw new InputException(
              "Parametric nodes are not read in format 2.2.",
              "Export it in format 4.1, or without Mesh.SaveParametric.");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void format() {
    String version = in.word();
    version4 = version.equals("4.1");
    if (!version4 && !version.matches("2(\\.[012])?")) {
      throw new InputException(
          "Gmsh format " + version + " is not read.",
          "Convert it with: gmsh FILE -save -format msh41 -o new.msh");
    }
    boolean binary = in.integer() != 0;
    long width = in.integer();
    if (binary) {
      if (width != 8 && !(version4 && width == 4)) {
        throw Tokens.unexpected("a data size of 8", Long.toString(width));
      }
      in.startBinary((int) width);
    }
    in.expect("$EndMeshFormat");
  }

  /** Reads a count that is text even in a binary file. */
  private int textCount() {
    int count = in.count(Tokens.integer(in.word()));
    in.restOfLine();
    return count;
  }

  private void names() {
    for (int left = textCount(); left > 0; left--) {
      GmshElements.Tag group =
          new GmshElements.Tag((int) Tokens.integer(in.word()), Tokens.integer(in.word()));
      elements.name(group, in.restOfLine().replaceAll("^\"|\"$", ""));
    }
  }

  private void partitionedEntities() {
    in.size();
    for (long left = 2L * in.count(in.size()); left > 0; left--) {
      in.integer();
    }
    entities(true);
  }

  private void entities(boolean partitioned) {
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> in.count(in.size()));
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int left = counts[dimension]; left > 0; left--) {
        long tag = in.integer();
        boolean onInterface = false;
        if (partitioned) {
          onInterface = in.integer() != dimension;
          in.integer();
          tags();
        }
        for (int k = 0; k < (dimension == 0 ? 3 : 6); k++) {
          skipNumber();
        }
        List<Long> groups = tags();
        entityGroups.put(new GmshElements.Tag(dimension, tag), onInterface ? List.of() : groups);
        if (dimension > 0) {
          tags();
        }
      }
    }
  }

  /** An empty entity's box may be infinite, so it is not parsed. */
  private void skipNumber() {
    if (in.isBinary()) {
      in.number();
    } else {
      in.word();
    }
  }

  /** Reads a list of tags; a sign only gives the orientation. */
  private List<Long> tags() {
    List<Long> tags = new ArrayList<>();
    for (int left = in.count(in.size()); left > 0; left--) {
      long tag = in.integer();
      tags.add(tag < 0 ? -tag : tag);
    }
    return tags;
  }

  private int blockCount() {
    int blocks = in.count(in.size());
    for (int k = 0; k < 3; k++) {
      in.size();
    }
    return blocks;
  }

  private void nodes() {
    if (!version4) {
      for (int left = textCount(); left > 0; left--) {
        mesh.node(in.integer(), in.number(), in.number(), in.number());
        in.endLine();
      }
      return;
    }
    for (int blocks = blockCount(); blocks > 0; blocks--) {
      long dimension = in.integer();
      in.integer();
      long parameters = in.integer() == 0 ? 0 : dimension;
      long[] ids = new long[in.count(in.size())];
      Arrays.setAll(ids, k -> in.size());
      for (long id : ids) {
        mesh.node(id, in.number(), in.number(), in.number());
        for (long k = 0; k < parameters; k++) {
          in.number();
        }
        in.endLine();
      }
    }
  }

  private void elements() {
    if (version4) {
      for (int blocks = blockCount(); blocks > 0; blocks--) {
        GmshElements.Tag entity = new GmshElements.Tag((int) in.integer(), in.integer());
        Shape shape = shape(in.integer());
        List<Long> groups = entityGroups.getOrDefault(entity, List.of());
        for (int left = in.count(in.size()); left > 0; left--) {
          element(in.size(), shape, groups, entity.number());
        }
      }
      return;
    }
    int left = textCount();
    while (left > 0) {
      if (in.isBinary()) {
        Shape shape = shape(in.integer());
        int run = in.count(in.integer());
        int tagCount = in.count(in.integer());
        for (int k = 0; k < run; k++) {
          taggedElement(in.integer(), shape, tagCount);
        }
        left -= run;
      } else {
        taggedElement(in.integer(), shape(in.integer()), in.count(in.integer()));
        left--;
      }
    }
  }

  /** Reads the rest of an element of format 2.2, whose first tags are its group and its entity. */
  private void taggedElement(long id, Shape shape, int tagCount) {
    long[] tags = new long[Math.max(2, tagCount)];
    for (int k = 0; k < tagCount; k++) {
      tags[k] = in.integer();
    }
    element(id, shape, tags[0] == 0 ? List.of() : List.of(tags[0]), tags[1]);
  }

  private void element(long id, Shape shape, List<Long> groups, long entity) {
    Origin origin = in.origin();
    long[] nodes = new long[shape.nodeCount()];
    Arrays.setAll(nodes, k -> version4 ? in.size() : in.integer());
    in.endLine();
    elements.add(id, shape, nodes, groups, entity, origin);
  }

  private static Shape shape(long type) {
    return CellCodes.ofGmsh((int) type)
        .orElseThrow(
            () ->
                new InputException(
                    "Gmsh element type " + type + " is not a linear or quadratic element.",
                    "Mesh with -order 1 or -order 2."));
  }
}
