package org.aleator.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Butterflies with the Vector API. They call no helper, as one that is not inlined would box its
 * vectors.
 */
final class VectorButterflies implements Butterflies {
  private static final VectorSpecies<Double> SPECIES = VectorKernel.SPECIES;

  @Override
  public void two(double[] work, int first, int gap, double[] turns, int turn) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, turns[turn]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, turns[turn + 1]);
    for (int at = first; at < first + LANES; at += SPECIES.length()) {
      DoubleVector r0 = DoubleVector.fromArray(SPECIES, work, at);
      DoubleVector i0 = DoubleVector.fromArray(SPECIES, work, at + LANES);
      DoubleVector r1 = DoubleVector.fromArray(SPECIES, work, at + gap);
      DoubleVector i1 = DoubleVector.fromArray(SPECIES, work, at + gap + LANES);
      r0.add(r1).intoArray(work, at);
      i0.add(i1).intoArray(work, at + LANES);
      DoubleVector re1 = r0.sub(r1);
      DoubleVector im1 = i0.sub(i1);
      re1.mul(cos1).sub(im1.mul(sin1)).intoArray(work, at + gap);
      re1.mul(sin1).add(im1.mul(cos1)).intoArray(work, at + gap + LANES);
    }
  }

  @Override
  public void three(double[] work, int first, int gap, double[] turns, int turn) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, turns[turn]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, turns[turn + 1]);
    DoubleVector cos2 = DoubleVector.broadcast(SPECIES, turns[turn + 2]);
    DoubleVector sin2 = DoubleVector.broadcast(SPECIES, turns[turn + 3]);
    for (int at = first; at < first + LANES; at += SPECIES.length()) {
      DoubleVector r0 = DoubleVector.fromArray(SPECIES, work, at);
      DoubleVector i0 = DoubleVector.fromArray(SPECIES, work, at + LANES);
      DoubleVector r1 = DoubleVector.fromArray(SPECIES, work, at + gap);
      DoubleVector i1 = DoubleVector.fromArray(SPECIES, work, at + gap + LANES);
      DoubleVector r2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap);
      DoubleVector i2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap + LANES);
      DoubleVector reSum = r1.add(r2);
      DoubleVector reCos = r0.sub(reSum.mul(0.5));
      DoubleVector reSin = r1.sub(r2).mul(SIN_120);
      DoubleVector imSum = i1.add(i2);
      DoubleVector imCos = i0.sub(imSum.mul(0.5));
      DoubleVector imSin = i1.sub(i2).mul(SIN_120);
      r0.add(reSum).intoArray(work, at);
      i0.add(imSum).intoArray(work, at + LANES);
      DoubleVector re1 = reCos.add(imSin);
      DoubleVector im1 = imCos.sub(reSin);
      re1.mul(cos1).sub(im1.mul(sin1)).intoArray(work, at + gap);
      re1.mul(sin1).add(im1.mul(cos1)).intoArray(work, at + gap + LANES);
      DoubleVector re2 = reCos.sub(imSin);
      DoubleVector im2 = imCos.add(reSin);
      re2.mul(cos2).sub(im2.mul(sin2)).intoArray(work, at + 2 * gap);
      re2.mul(sin2).add(im2.mul(cos2)).intoArray(work, at + 2 * gap + LANES);
    }
  }

  @Override
  public void four(double[] work, int first, int gap, double[] turns, int turn) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, turns[turn]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, turns[turn + 1]);
    DoubleVector cos2 = DoubleVector.broadcast(SPECIES, turns[turn + 2]);
    DoubleVector sin2 = DoubleVector.broadcast(SPECIES, turns[turn + 3]);
    DoubleVector cos3 = DoubleVector.broadcast(SPECIES, turns[turn + 4]);
    DoubleVector sin3 = DoubleVector.broadcast(SPECIES, turns[turn + 5]);
    for (int at = first; at < first + LANES; at += SPECIES.length()) {
      DoubleVector r0 = DoubleVector.fromArray(SPECIES, work, at);
      DoubleVector i0 = DoubleVector.fromArray(SPECIES, work, at + LANES);
      DoubleVector r1 = DoubleVector.fromArray(SPECIES, work, at + gap);
      DoubleVector i1 = DoubleVector.fromArray(SPECIES, work, at + gap + LANES);
      DoubleVector r2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap);
      DoubleVector i2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap + LANES);
      DoubleVector r3 = DoubleVector.fromArray(SPECIES, work, at + 3 * gap);
      DoubleVector i3 = DoubleVector.fromArray(SPECIES, work, at + 3 * gap + LANES);
      DoubleVector reEvenSum = r0.add(r2);
      DoubleVector reEvenGap = r0.sub(r2);
      DoubleVector reOddSum = r1.add(r3);
      DoubleVector reOddGap = r1.sub(r3);
      DoubleVector imEvenSum = i0.add(i2);
      DoubleVector imEvenGap = i0.sub(i2);
      DoubleVector imOddSum = i1.add(i3);
      DoubleVector imOddGap = i1.sub(i3);
      reEvenSum.add(reOddSum).intoArray(work, at);
      imEvenSum.add(imOddSum).intoArray(work, at + LANES);
      DoubleVector re1 = reEvenGap.add(imOddGap);
      DoubleVector im1 = imEvenGap.sub(reOddGap);
      re1.mul(cos1).sub(im1.mul(sin1)).intoArray(work, at + gap);
      re1.mul(sin1).add(im1.mul(cos1)).intoArray(work, at + gap + LANES);
      DoubleVector re2 = reEvenSum.sub(reOddSum);
      DoubleVector im2 = imEvenSum.sub(imOddSum);
      re2.mul(cos2).sub(im2.mul(sin2)).intoArray(work, at + 2 * gap);
      re2.mul(sin2).add(im2.mul(cos2)).intoArray(work, at + 2 * gap + LANES);
      DoubleVector re3 = reEvenGap.sub(imOddGap);
      DoubleVector im3 = imEvenGap.add(reOddGap);
      re3.mul(cos3).sub(im3.mul(sin3)).intoArray(work, at + 3 * gap);
      re3.mul(sin3).add(im3.mul(cos3)).intoArray(work, at + 3 * gap + LANES);
    }
  }

  @Override
  public void five(double[] work, int first, int gap, double[] turns, int turn) {
    DoubleVector cos1 = DoubleVector.broadcast(SPECIES, turns[turn]);
    DoubleVector sin1 = DoubleVector.broadcast(SPECIES, turns[turn + 1]);
    DoubleVector cos2 = DoubleVector.broadcast(SPECIES, turns[turn + 2]);
    DoubleVector sin2 = DoubleVector.broadcast(SPECIES, turns[turn + 3]);
    DoubleVector cos3 = DoubleVector.broadcast(SPECIES, turns[turn + 4]);
    DoubleVector sin3 = DoubleVector.broadcast(SPECIES, turns[turn + 5]);
    DoubleVector cos4 = DoubleVector.broadcast(SPECIES, turns[turn + 6]);
    DoubleVector sin4 = DoubleVector.broadcast(SPECIES, turns[turn + 7]);
    for (int at = first; at < first + LANES; at += SPECIES.length()) {
      DoubleVector r0 = DoubleVector.fromArray(SPECIES, work, at);
      DoubleVector i0 = DoubleVector.fromArray(SPECIES, work, at + LANES);
      DoubleVector r1 = DoubleVector.fromArray(SPECIES, work, at + gap);
      DoubleVector i1 = DoubleVector.fromArray(SPECIES, work, at + gap + LANES);
      DoubleVector r2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap);
      DoubleVector i2 = DoubleVector.fromArray(SPECIES, work, at + 2 * gap + LANES);
      DoubleVector r3 = DoubleVector.fromArray(SPECIES, work, at + 3 * gap);
      DoubleVector i3 = DoubleVector.fromArray(SPECIES, work, at + 3 * gap + LANES);
      DoubleVector r4 = DoubleVector.fromArray(SPECIES, work, at + 4 * gap);
      DoubleVector i4 = DoubleVector.fromArray(SPECIES, work, at + 4 * gap + LANES);
      DoubleVector reSum1 = r1.add(r4);
      DoubleVector reSum2 = r2.add(r3);
      DoubleVector reGap1 = r1.sub(r4);
      DoubleVector reGap2 = r2.sub(r3);
      DoubleVector reCos1 = r0.add(reSum1.mul(COS_72)).add(reSum2.mul(COS_144));
      DoubleVector reCos2 = r0.add(reSum1.mul(COS_144)).add(reSum2.mul(COS_72));
      DoubleVector reSin1 = reGap1.mul(SIN_72).add(reGap2.mul(SIN_144));
      DoubleVector reSin2 = reGap1.mul(SIN_144).sub(reGap2.mul(SIN_72));
      DoubleVector imSum1 = i1.add(i4);
      DoubleVector imSum2 = i2.add(i3);
      DoubleVector imGap1 = i1.sub(i4);
      DoubleVector imGap2 = i2.sub(i3);
      DoubleVector imCos1 = i0.add(imSum1.mul(COS_72)).add(imSum2.mul(COS_144));
      DoubleVector imCos2 = i0.add(imSum1.mul(COS_144)).add(imSum2.mul(COS_72));
      DoubleVector imSin1 = imGap1.mul(SIN_72).add(imGap2.mul(SIN_144));
      DoubleVector imSin2 = imGap1.mul(SIN_144).sub(imGap2.mul(SIN_72));
      r0.add(reSum1).add(reSum2).intoArray(work, at);
      i0.add(imSum1).add(imSum2).intoArray(work, at + LANES);
      DoubleVector re1 = reCos1.add(imSin1);
      DoubleVector im1 = imCos1.sub(reSin1);
      re1.mul(cos1).sub(im1.mul(sin1)).intoArray(work, at + gap);
      re1.mul(sin1).add(im1.mul(cos1)).intoArray(work, at + gap + LANES);
      DoubleVector re2 = reCos2.add(imSin2);
      DoubleVector im2 = imCos2.sub(reSin2);
      re2.mul(cos2).sub(im2.mul(sin2)).intoArray(work, at + 2 * gap);
      re2.mul(sin2).add(im2.mul(cos2)).intoArray(work, at + 2 * gap + LANES);
      DoubleVector re3 = reCos2.sub(imSin2);
      DoubleVector im3 = imCos2.add(reSin2);
      re3.mul(cos3).sub(im3.mul(sin3)).intoArray(work, at + 3 * gap);
      re3.mul(sin3).add(im3.mul(cos3)).intoArray(work, at + 3 * gap + LANES);
      DoubleVector re4 = reCos1.sub(imSin1);
      DoubleVector im4 = imCos1.add(reSin1);
      re4.mul(cos4).sub(im4.mul(sin4)).intoArray(work, at + 4 * gap);
      re4.mul(sin4).add(im4.mul(cos4)).intoArray(work, at + 4 * gap + LANES);
    }
  }
}
