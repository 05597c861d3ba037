package lowdensity.catalogue;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hosts that are reached without the proxy: names with their subdomains, addresses, and ranges
 * such as {@code 10.0.0.0/8}. As in curl, no name is looked up to match it against a range.
 */
record NoProxy(String setting) {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
  private static final Pattern ADDRESS =
      Pattern.compile(OCTET + "(\\." + OCTET + "){3}|[0-9a-f]*+:[0-9a-f]*+:[0-9a-f:.]*+");

  boolean covers(String host) {
    String bare = withoutBrackets(host.toLowerCase(Locale.ROOT));
    return Stream.of(setting.toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .map(entry -> withoutBrackets(entry.replaceFirst("^([^:]*+|\\[.*]):\\d+$", "$1")))
        .anyMatch(
            entry ->
                entry.equals("*")
                    || (ADDRESS.matcher(bare).matches()
                        ? inRange(bare, entry)
                        : inDomain(bare, entry.replaceFirst("^\\*?\\.", ""))));
  }

  private static String withoutBrackets(String text) {
    return text.replaceAll("[\\[\\]]", "");
  }

  private static boolean inDomain(String host, String domain) {
    return !domain.isEmpty() && (host.equals(domain) || host.endsWith("." + domain));
  }

  private static boolean inRange(String address, String range) {
    String[] parts = range.split("/", 2);
    if (!ADDRESS.matcher(parts[0]).matches()
        || (parts.length > 1 && !parts[1].matches("\\d{1,3}"))) {
      return false;
    }
    byte[] host = bytes(address);
    byte[] network = bytes(parts[0]);
    int free = parts.length > 1 ? 8 * network.length - Integer.parseInt(parts[1]) : 0;
    return host.length > 0
        && host.length == network.length
        && free >= 0
        && new BigInteger(1, host).xor(new BigInteger(1, network)).bitLength() <= free;
  }

  /** Empty if it is no address after all. The brackets keep Java from taking it for a name. */
  private static byte[] bytes(String literal) {
    try {
      return InetAddress.getByName(literal.contains(":") ? "[" + literal + "]" : literal)
          .getAddress();
    } catch (UnknownHostException malformed) {
      return new byte[0];
    }
  }
}
