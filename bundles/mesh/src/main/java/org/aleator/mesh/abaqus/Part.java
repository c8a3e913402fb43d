package org.aleator.mesh.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.mesh.geometry.NodeOrder;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Nodes and elements that share one numbering: a part, an instance, or the deck's top level. */
final class Part {
  private static final int FULL_LINE = 16;

  /** A node. */
  static final class Node {
    final long id;
    final double[] position;
    final Origin origin;

    Node(long id, double[] position, Origin origin) {
      this.id = id;
      this.position = position;
      this.origin = origin;
    }
  }

  /** An element with its nodes in the order of {@link Shape}. */
  record Cell(long id, Shape shape, List<Long> nodes, Origin origin) {}

  final String name;
  final Placement placement;
  final List<Node> nodes = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();

  /** The types of the elements without material, by id. */
  final Map<Long, String> skipped = new LinkedHashMap<>();

  /** The *ELSET cards, and those that ELSET= on *ELEMENT stands for. */
  final List<Card> setCards = new ArrayList<>();

  /** The positions in the deck of its section cards. */
  final List<Integer> sections = new ArrayList<>();

  /** The positions of its *PART and *INSTANCE cards, or -1. */
  int partCard = -1;

  int instanceCard = -1;

  private Placement system = Placement.NONE;

  Part(String name, Placement placement) {
    this.name = name;
    this.placement = placement;
  }

  void addAll(Part other) {
    nodes.addAll(other.nodes);
    cells.addAll(other.cells);
    skipped.putAll(other.skipped);
    setCards.addAll(other.setCards);
    sections.addAll(other.sections);
    partCard = other.partCard;
  }

  void readSystem(Card card) {
    system = Placement.ofSystem(card);
  }

  void readNodes(Card card) {
    String kind = Card.key(card.find("SYSTEM").orElse("R"));
    card.forEachLine(
        line -> {
          List<String> fields = line.fields();
          if (fields.size() < 2) {
            throw Tokens.unexpected(
                "a node's id and coordinates, separated by commas", line.text());
          }
          double[] given = Placement.numbers(fields.subList(1, fields.size()), 3);
          nodes.add(
              new Node(
                  Tokens.integer(fields.get(0)),
                  system.apply(cartesian(kind, given)),
                  line.origin()));
        });
  }

  private static double[] cartesian(String kind, double[] p) {
    double turn = Math.toRadians(p[1]);
    double lift = Math.toRadians(p[2]);
    double across = p[0] * Math.cos(lift);
    return switch (kind) {
      case "R" -> p;
      case "C" -> new double[] {p[0] * Math.cos(turn), p[0] * Math.sin(turn), p[2]};
      case "S" ->
          new double[] {across * Math.cos(turn), across * Math.sin(turn), p[0] * Math.sin(lift)};
      default -> throw Tokens.unexpected("SYSTEM=R, C or S", kind);
    };
  }

  void readElements(Card card) {
    String type = Card.key(card.get("TYPE"));
    List<Card.Line> ids = new ArrayList<>();
    if (ElementTypes.lacksMaterial(type)) {
      skipCells(card, type, ids);
    } else {
      readCells(card, type, ids);
    }
    card.find("ELSET")
        .ifPresent(
            set ->
                setCards.add(
                    new Card("ELSET", card.header(), Map.of("ELSET", set), card.origin(), ids)));
  }

  /** An element goes on in the next line only if it fills one. */
  private void skipCells(Card card, String type, List<Card.Line> ids) {
    boolean[] continued = {false};
    card.forEachLine(
        line -> {
          if (!continued[0] && !line.fields().isEmpty()) {
            skipped.put(Tokens.integer(line.fields().get(0)), type);
            ids.add(new Card.Line(line.fields().get(0), line.origin()));
          }
          continued[0] = line.continues() && line.fields().size() >= FULL_LINE;
        });
  }

  private void readCells(Card card, String type, List<Card.Line> ids) {
    Shape shape = ElementTypes.shape(type);
    int[] order = NodeOrder.inAbaqus(shape);
    int spare = ElementTypes.isBeam(type) ? 1 : ElementTypes.isGeneralized(type) ? 2 : 0;
    List<Long> numbers = new ArrayList<>();
    card.forEachLine(
        line -> {
          line.fields().forEach(field -> numbers.add(Tokens.integer(field)));
          if (numbers.size() > 1 + order.length + spare) {
            throw wrongNodeCount(numbers, type, shape);
          }
          if (numbers.size() > order.length) {
            List<Long> ordered = Arrays.stream(order).mapToObj(k -> numbers.get(1 + k)).toList();
            cells.add(new Cell(numbers.get(0), shape, ordered, line.origin()));
            ids.add(new Card.Line(numbers.get(0).toString(), line.origin()));
            numbers.clear();
          } else if (!numbers.isEmpty() && !line.continues() && order.length < 10) {
            throw wrongNodeCount(numbers, type, shape);
          }
        });
    if (!numbers.isEmpty()) {
      throw wrongNodeCount(numbers, type, shape)
          .at(card.data().get(card.data().size() - 1).origin());
    }
  }

  private static InputException wrongNodeCount(List<Long> numbers, String type, Shape shape) {
    return new InputException(
        "Element "
            + numbers.get(0)
            + " lists "
            + Figures.count(numbers.size() - 1L, "node")
            + ", but a "
            + type
            + " has "
            + shape.nodeCount()
            + ".",
        "Correct the element or its TYPE.");
  }
}
