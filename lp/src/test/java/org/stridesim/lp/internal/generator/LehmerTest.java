package org.stridesim.lp.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LehmerTest {
  @Test
  void value10000IsThePublishedOne() {
    assertThat(new LehmerStreams(new Lehmer(16807), 1, 256).value(0, 9999)).isEqualTo(1043618065);
    assertThat(new LehmerStreams(new Lehmer(48271), 1, 256).value(0, 9999)).isEqualTo(399268537);
    assertThat(new LehmerStreams(new Lehmer(50812), 123456789, 256).value(0, 9999))
        .isEqualTo(401515497);
  }

  @Test
  void theSearchFindsTheKnownMultipliersAndJumps() {
    assertThat(Lehmer.search()).hasSize(23_093).contains(16807, 48271, 50812);
    assertThat(new Lehmer(50812).jump(256)).isEqualTo(new Lehmer.Jump(8_362_647, 29872));
    assertThat(new Lehmer(48271).jump(256)).isEqualTo(new Lehmer.Jump(8_367_782, 22925));
  }

  @Test
  void aStreamEndsWhereTheNextBegins() {
    LehmerStreams streams = new LehmerStreams(new Lehmer(50812), 7, 256);
    for (int stream : new int[] {-3, -1, 0, 254}) {
      assertThat(streams.after(streams.value(stream, streams.length() - 1)))
          .isEqualTo(streams.value(stream + 1, 0));
    }
  }

  @Test
  void theSpectralTestGivesKnuthsFigures() {
    assertThat(squares(16807)).containsExactly(282475250, 408197, 21682, 4439, 895);
    assertThat(squares(48271)).containsExactly(1990735345, 1433881, 47418, 4404, 1402);
  }

  @Test
  void theSpectralTestEndsForMultipliersOfTinyPeriod() {
    // For a = -1, x + x' is a multiple of m.
    assertThat(squares(Lehmer.PERIOD)).containsOnly(2);
    assertThat(squares(2)).containsOnly(5);
  }

  @Test
  void samplingFindsThePlanesOfRandu() {
    int[] randu = new int[6 << 18];
    randu[0] = 1;
    for (int i = 1; i < randu.length; i++) {
      randu[i] = (randu[i - 1] * 65539) & Integer.MAX_VALUE;
    }
    assertThat(Battery.spectral((stream, index) -> randu[index] * 0x1p-31))
        .extracting(Verdict::passed)
        .containsExactly(true, false, false);
  }

  private static long[] squares(int multiplier) {
    return IntStream.rangeClosed(2, 6)
        .mapToLong(t -> Lattice.shortestSquare(new Lehmer(multiplier), t))
        .toArray();
  }
}
