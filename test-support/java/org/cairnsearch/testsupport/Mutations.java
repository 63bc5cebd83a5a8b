package org.cairnsearch.testsupport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages samples at random: by the byte, the token and the line. */
final class Mutations {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern LINE = Pattern.compile(".*\\n");

  private static final String[] NUMBERS =
      ("0 1 2 3 4 5 8 9 16 64 65 -1 -0 +7 007 0.5 7.0 1,5 .5 5. 1e2 1e-9 1e-320 1e308 1e309 1e9999"
              + " 0e-9999 1e 0x10 1d 1_0 NaN Infinity 32768 65536 2147483647 2147483648 -2147483648"
              + " 4503599627370496 9007199254740993 9223372036854775807 9223372036854775808"
              + " -9223372036854775808 ٣ ７ ²")
          .split(" ");

  private static final String[] MARKS =
      (" ~\t~\n~\r~\r\n~\n\n~,~;~|~/~:~=~\"~'~(~)~[~]~#~//~%~%s~_~-~.~x~*~\\~```~sep=;~#N/A~\0~\033"
              + "~\u00a0~\ufeff~\u2028~\u0085~\u2212~İ~ı~ß~😀")
          .split("~");

  private static final int[] INTS = {
    0, 1, -1, 255, 1 << 16, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7FF00000, 0x7FF80000
  };

  private final List<byte[]> samples;
  private final Random random;

  Mutations(List<byte[]> samples, long seed) {
    this.samples = samples;
    this.random = new Random(seed);
  }

  /** Returns a sample with a few changes, most often one. */
  byte[] next() {
    byte[] input = sample();
    do {
      input = change(input);
    } while (random.nextInt(5) < 2 && input.length < 100_000);
    return input;
  }

  private byte[] change(byte[] input) {
    int from = random.nextInt(input.length + 1);
    int to = Math.min(input.length, from + 1 + random.nextInt(1 << random.nextInt(6)));
    byte[] piece = Arrays.copyOfRange(input, from, to);
    return switch (random.nextInt(16)) {
      case 0 -> splice(input, from, to);
      case 1 -> Arrays.copyOf(input, from);
      case 2 -> overwrite(input, from, (byte) random.nextInt(256));
      case 3 ->
          from == to
              ? input
              : overwrite(input, from, (byte) (input[from] ^ 1 << random.nextInt(8)));
      case 4 -> overwrite(input, from, Ints.toByteArray(INTS[random.nextInt(INTS.length)]));
      case 5 -> splice(input, from, to, repeated(piece));
      case 6 -> splice(input, from, from, any(MARKS));
      case 7 -> splice(input, from, to, repeated(any(MARKS)));
      case 8, 9, 10 -> replace(input, NUMBER, any(NUMBERS));
      case 11 -> replace(input, WORD, random.nextBoolean() ? any(MARKS) : pick(sample(), WORD));
      case 12 -> replace(input, LINE, random.nextBoolean() ? new byte[0] : pick(sample(), LINE));
      case 13 -> splice(input, from, from, pick(sample(), LINE));
      case 14 -> splice(input, from, to, Ascii.toUpperCase(latin(piece)).getBytes(ISO_8859_1));
      default ->
          random.nextInt(4) > 0
              ? replace(input, WORD, pick(input, WORD))
              : ("\ufeff".repeat(random.nextInt(2)) + new String(input, UTF_8))
                  .getBytes(random.nextBoolean() ? UTF_16LE : UTF_16BE);
    };
  }

  private byte[] sample() {
    return samples.get(random.nextInt(samples.size()));
  }

  private byte[] any(String[] choices) {
    return choices[random.nextInt(choices.length)].getBytes(UTF_8);
  }

  private byte[] repeated(byte[] piece) {
    int times = random.nextInt(20) == 0 ? 5000 : 1 + random.nextInt(4);
    return latin(piece).repeat(times).getBytes(ISO_8859_1);
  }

  private byte[] pick(byte[] input, Pattern token) {
    int[] range = find(input, token);
    return Arrays.copyOfRange(input, range[0], range[1]);
  }

  private byte[] replace(byte[] input, Pattern token, byte[] replacement) {
    int[] range = find(input, token);
    return splice(input, range[0], range[1], replacement);
  }

  /** Returns the range of one of the tokens; of the whole input, if it has none. */
  private int[] find(byte[] input, Pattern token) {
    String head = latin(Arrays.copyOf(input, Math.min(input.length, 1000)));
    List<MatchResult> found = token.matcher(head).results().toList();
    if (found.isEmpty()) {
      return new int[] {0, input.length};
    }
    MatchResult match = found.get(random.nextInt(found.size()));
    return new int[] {match.start(), match.end()};
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private static byte[] overwrite(byte[] input, int from, byte... bytes) {
    return splice(input, from, Math.min(input.length, from + bytes.length), bytes);
  }

  static byte[] splice(byte[] input, int from, int to, byte... middle) {
    return Bytes.concat(
        Arrays.copyOf(input, from), middle, Arrays.copyOfRange(input, to, input.length));
  }
}
