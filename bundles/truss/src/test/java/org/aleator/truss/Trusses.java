package org.aleator.truss;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** The trusses of Bocchini (2008), and others. The thesis gives no sizes for its space trusses. */
public final class Trusses {
  /** Table 8.1, in microstrain. */
  public static final double[][] TABLE_8_1 = {
    {25.9, -116.6, -38.4, 158.3, 305.8, 26.3, -0.5, -4.5, 16.0, 1.9, -1.0},
    {24.3, 24.4, -33.3, -143.3, -419.7, 19.0, -4.1, -101.4, 71.9, -71.1, -5.5}
  };

  /** Table 8.4, in microstrain. */
  public static final double[][] TABLE_8_4 = {
    {26.7, -116.3, -37.6, 158.7, 306.5, 25.4, -1.2, -4.0, 17.0, 2.9, -1.2},
    {23.8, 23.8, -33.6, -142.8, -419.0, 18.7, -5.0, -102.1, 71.1, -70.7, -5.0},
    {0.9, 0.9, -1.3, 1.1, -7.6, 5.2, 4.2, -3.6, -59.8, 2.5, -138.6},
    {9.2, 9.2, -13.0, 162.7, 278.3, 2.8, 136.5, -17.4, 90.0, 12.3, -6.3},
    {-17.4, -17.4, 24.6, 4.0, -28.2, 120.3, -5.2, -13.4, 73.0, 9.4, -5.2}
  };

  private Trusses() {}

  /** Fig. 8.4 with its five loads and no damage. */
  public static Specimen sound(double nominal) {
    return new Specimen()
        .nodes(2, 0, 0, 0, 1, 1, 0, 1, 1, 2, 0, 2, 1)
        .bars(nominal, "1-2 2-4 2-3 1-4 1-3 3-4 4-6 4-5 3-6 3-5 5-6")
        .support(1, "xy")
        .support(4, "y")
        .support(5, "y")
        .load(2, 10e3, 0)
        .load(5, -10e3, 0)
        .load(6, 0, -10e3)
        .load(6, 10e3, 0)
        .load(3, 0, -10e3);
  }

  /** Fig. 8.4 as the thesis damages it. */
  public static Specimen plane() {
    return sound(70e6).damage(5, 7e6).damage(9, 7e6);
  }

  /** Table 8.3: two chords 2 m apart with three 2 m bays, and a ridge 1.7 m above them. */
  public static Specimen bridge() {
    Specimen bridge =
        new Specimen()
            .nodes(
                3, 0, 0, 0, 2, 0, 0, 4, 0, 0, 6, 0, 0, 0, 2, 0, 2, 2, 0, 4, 2, 0, 6, 2, 0, 1, 1,
                1.7, 3, 1, 1.7, 5, 1, 1.7)
            .bars(500e6, "1-2 2-3 3-4 5-6 6-7 7-8 9-10 10-11")
            .bars(
                260e6,
                "1-9 9-2 2-10 10-3 3-11 11-4 5-9 9-6 6-10 10-7 7-11 11-8 5-1 1-6 6-2 2-7 7-3 3-8"
                    + " 8-4")
            .support(1, "xyz")
            .support(4, "yz")
            .support(5, "xz")
            .support(8, "z")
            .support(10, "z")
            .damage(5, 475e6)
            .damage(7, 400e6)
            .damage(13, 247e6)
            .damage(22, 78e6);
    IntStream.of(2, 9, 11).forEach(node -> bridge.load(node, 0, 0, -100e3));
    IntStream.of(4, 8, 11).forEach(node -> bridge.load(node, 100e3, 0, 0));
    IntStream.of(2, 3, 5, 8, 9).forEach(node -> bridge.load(node, 0, 100e3, 0));
    return bridge;
  }

  /**
   * Table 9.1: a triangular tower with sides of 3, 2 and 1 m at 1 m storeys. Bar 21 has no gauge.
   */
  public static Specimen tower() {
    Specimen tower = new Specimen();
    for (int storey = 0; storey < 3; storey++) {
      double half = 1.5 - 0.5 * storey;
      double back = -half / Math.sqrt(3);
      tower.nodes(3, -half, back, storey, half, back, storey, 0, -2 * back, storey);
    }
    return tower
        .bars(500e6, "1-4 4-7 2-5 5-8 3-6 6-9")
        .bars(260e6, "4-5 5-6 6-4 7-8 8-9 9-7 1-5 1-6 2-4 2-6 3-4 3-5 4-8 4-9 5-7 5-9 6-7 6-8")
        .support(1, "xyz")
        .support(2, "yz")
        .support(3, "z")
        .damage(4, 475e6)
        .damage(15, 234e6)
        .damage(21, 208e6)
        .ungauged(21)
        .load(7, 0, 0, -100e3)
        .load(8, 0, 0, -100e3)
        .load(9, 0, 0, -100e3)
        .load(9, 0, 100e3, 0);
  }

  /**
   * Table 9.3: a pyramid on a 2 m square, 1 m high. Bar 5 has half its stiffness over a fifth of
   * it.
   */
  public static Specimen pyramid() {
    return new Specimen()
        .nodes(3, 0, 0, 0, 2, 0, 0, 0, 2, 0, 2, 2, 0, 1, 1, 1)
        .bars(40e6, "1-2 2-4 4-3 3-1 5-1 5-2 5-3 5-4 1-4 2-3")
        .support(1, "xyz")
        .support(2, "yz")
        .support(3, "z")
        .support(4, "z")
        .damage(7, 32e6)
        .localDamage(5, 40e6 / 1.2)
        .load(5, 100e3, 0, 0)
        .load(5, 0, 100e3, 0)
        .load(5, 0, 0, -100e3);
  }

  /** A statically determinate Warren truss. */
  public static Specimen warren() {
    return new Specimen()
        .nodes(2, 0, 0, 2, 0, 4, 0, 1, 1.5, 3, 1.5)
        .bars(50e6, "1-2 2-3 4-5 1-4 4-2 2-5 5-3")
        .support(1, "xy")
        .support(3, "y")
        .load(2, 0, -20e3)
        .load(4, 0, -20e3)
        .load(5, 20e3, 0);
  }

  /**
   * A cross-braced girder with 5·bays + 1 bars, held every fourth bay, with random loads on every
   * span.
   */
  public static Specimen girder(int bays, int loadCases, long seed) {
    Specimen girder = new Specimen().nodes(2, 0, 0, 0, 1).bars(70e6, "1-2").support(1, "xy");
    for (int bay = 1; bay <= bays; bay++) {
      int n = 2 * bay - 1;
      girder
          .nodes(2, bay, 0, bay, 1)
          .bars(
              70e6,
              n + "-" + (n + 2) + " " + (n + 1) + "-" + (n + 3) + " " + n + "-" + (n + 3) + " "
                  + (n + 1) + "-" + (n + 2) + " " + (n + 2) + "-" + (n + 3));
      girder.support(n + 2, bay % 4 == 0 || bay == bays ? "y" : "");
    }
    Random random = new Random(seed);
    for (int k = 0; k < loadCases; k++) {
      girder.load(2, 20e3 * random.nextGaussian(), 20e3 * random.nextGaussian());
      for (int bay = 0; bay < bays; bay += 2) {
        girder.and(
            3 + Math.min(2 * bays - 1, 2 * bay + random.nextInt(4)),
            20e3 * random.nextGaussian(),
            20e3 * random.nextGaussian());
      }
    }
    return girder;
  }

  /** A random plane or space truss, grown node by node, with up to {@code extra} redundant bars. */
  public static Specimen random(Random random, int extra, int loadCases) {
    int dimension = 2 + random.nextInt(2);
    int count = dimension + 2 + random.nextInt(5);
    Specimen truss = new Specimen();
    Set<String> pairs = new LinkedHashSet<>();
    for (int node = 1; node <= count; node++) {
      // Points on a jittered helix are never collinear or coplanar.
      double turn = 2.1 * node + 0.4 * random.nextDouble();
      truss.nodes(
          dimension,
          dimension == 2
              ? new double[] {
                0.7 * node + 0.2 * random.nextDouble(), node % 2 + 0.2 * random.nextDouble()
              }
              : new double[] {Math.cos(turn), Math.sin(turn), 0.5 * node});
      truss.support(node, node <= dimension ? "xyz".substring(0, dimension) : "");
      for (int back = 1; back <= dimension && node > dimension; back++) {
        pairs.add((node - back) + "-" + node);
      }
    }
    for (int k = 0; k < extra; k++) {
      int node = dimension + 2 + random.nextInt(count - dimension - 1);
      pairs.add((1 + random.nextInt(node - dimension - 1)) + "-" + node);
    }
    truss.bars(70e6, String.join(" ", pairs));
    for (int k = 0; k < loadCases; k++) {
      truss.load(
          k < 2 ? count : count - random.nextInt(count - dimension),
          random.doubles(dimension, -10e3, 10e3).toArray());
    }
    return truss;
  }

  /** A triangle with an overhang. Only a load at node 4 would strain bars 4 and 5. */
  public static Specimen overhang() {
    return new Specimen()
        .nodes(2, 0, 0, 2, 0, 1, 1, 3, 1)
        .bars(50e6, "1-2 1-3 2-3 3-4 2-4")
        .support(1, "xy")
        .support(2, "y")
        .load(3, 10e3, 0);
  }
}
