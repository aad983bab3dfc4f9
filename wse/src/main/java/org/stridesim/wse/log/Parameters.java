package org.stridesim.wse.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The parameters of a request, as in {@code q=a+b&rows=10}. */
record Parameters(String text) {
  /** Those of an address, of a whole request line, or standing alone. */
  static Parameters ofRequest(String request) {
    int protocol = request.lastIndexOf(" HTTP/");
    String address = protocol < 0 ? request : request.substring(0, protocol);
    int mark = address.indexOf('?');
    int equals = address.indexOf('=');
    boolean alone =
        mark < 0 || (equals >= 0 && equals < mark && address.lastIndexOf('/', mark) < 0);
    return new Parameters(alone ? address : address.substring(mark + 1));
  }

  /** The query under a name; null if there is none, or if one Solr node is asking another. */
  @Nullable String userQuery(String name) {
    return "true".equals(value("isShard")) ? null : value(name);
  }

  private @Nullable String value(String name) {
    for (int start = 0; start < text.length(); ) {
      int next = text.indexOf('&', start);
      int end = next < 0 ? text.length() : next;
      if (text.startsWith(name, start) && text.startsWith("=", start + name.length())) {
        return decode(text.substring(start + name.length() + 1, end));
      }
      start = end + 1;
    }
    return null;
  }

  /** Unlike {@code URLDecoder}, keeps a stray % and reads the code page of old browsers. */
  private static String decode(String value) {
    String spaced = value.replace('+', ' ');
    if (spaced.indexOf('%') < 0) {
      return spaced;
    }
    byte[] written = spaced.getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(written.length);
    for (int i = 0; i < written.length; i++) {
      if (written[i] == '%'
          && i + 2 < written.length
          && HexFormat.isHexDigit(written[i + 1])
          && HexFormat.isHexDigit(written[i + 2])) {
        bytes.write(
            16 * HexFormat.fromHexDigit(written[i + 1]) + HexFormat.fromHexDigit(written[i + 2]));
        i += 2;
      } else {
        bytes.write(written[i]);
      }
    }
    String text = bytes.toString(UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : bytes.toString(Charset.forName("windows-1252"));
  }
}
