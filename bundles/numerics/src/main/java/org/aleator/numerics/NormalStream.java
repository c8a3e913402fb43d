package org.aleator.numerics;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Standard normals keyed by a seed, some names and an index. The SHA-256 hash of the key is the
 * state of a xoshiro256++ generator, so any index is reached directly and streams do not interact.
 */
public final class NormalStream {
  private final long seed;
  private final String[] names;

  /** Creates the stream with a seed and names, such as a region and a property. */
  public NormalStream(long seed, String... names) {
    this.seed = seed;
    this.names = names.clone();
  }

  /** Fills an array with the first normals of one index. */
  public void fill(long index, double[] normals) {
    ByteBuffer key = hash(index);
    ZigguratSampler.NormalizedGaussian sampler =
        ZigguratSampler.NormalizedGaussian.of(
            new XoShiRo256PlusPlus(key.getLong(), key.getLong(), key.getLong(), key.getLong()));
    for (int i = 0; i < normals.length; i++) {
      normals[i] = sampler.sample();
    }
  }

  /** Returns 64 random bits for an index. */
  public long key(long index) {
    return hash(index).getLong();
  }

  private ByteBuffer hash(long index) {
    MessageDigest digest = sha256();
    digest.update(ByteBuffer.allocate(16).putLong(seed).putLong(index).array());
    for (String name : names) {
      byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
      digest.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return ByteBuffer.wrap(digest.digest());
  }

  /** Returns a new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
