package clustervalidity.internal.table;

import clustervalidity.internal.data.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;

/** Decodes text a line at a time, so that another parser meets our encodings and limits. */
final class LineReader extends Reader {
  private final InputStream in;
  private final Source source;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private byte[] pending = new byte[256];
  private String text = "";
  private int given;
  private long line;
  private boolean afterReturn;

  LineReader(InputStream in, Source source) {
    this.in = in;
    this.source = source;
  }

  /** The line of the last character that was read. */
  long line() {
    return line;
  }

  /** That line's text. */
  String text() {
    return text;
  }

  @Override
  public int read() throws IOException {
    return given < text.length() || nextLine() ? text.charAt(given++) : -1;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (given == text.length() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, text.length() - given);
    text.getChars(given, given + count, into, offset);
    given += count;
    return count;
  }

  private boolean nextLine() throws IOException {
    int b = nextByte();
    if (b == '\n' && afterReturn) {
      b = nextByte();
    }
    if (b < 0) {
      return false;
    }
    Body.checkLines(++line);
    int length = 0;
    for (; b >= 0 && b != '\n' && b != '\r'; b = nextByte()) {
      if (length == pending.length) {
        grow();
      }
      pending[length++] = (byte) b;
    }
    afterReturn = b == '\r';
    if (!Encodings.isUtf8(pending, 0, length) && pending[0] != '%') {
      source.noteCodePage();
    }
    text = Encodings.decodeMixed(pending, 0, length) + "\n";
    given = 0;
    return true;
  }

  private void grow() {
    if (pending.length >= Source.LINE_BYTES) {
      throw source.lineTooLong(line);
    }
    pending = Arrays.copyOf(pending, 2 * pending.length);
  }

  private int nextByte() throws IOException {
    if (position == limit) {
      Parallel.checkInterrupt();
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
    }
    return position < limit ? buffer[position++] & 0xff : -1;
  }

  @Override
  public void close() {}
}
