package lowdensity.catalogue;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections through the proxy that {@code https_proxy}, {@code http_proxy}, {@code
 * all_proxy} and {@code no_proxy} name, in either case; or else as Java's own settings say.
 */
record Proxies(Map<String, String> environment) {
  HttpURLConnection open(URI address) throws IOException {
    String setting =
        Stream.of(address.getScheme() + "_proxy", "all_proxy")
            .map(this::get)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    if (setting.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    } else if (isExempt(address.getHost().toLowerCase(Locale.ROOT))) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy = parse(setting);
    boolean socks = proxy.getScheme().startsWith("socks");
    InetSocketAddress server =
        new InetSocketAddress(
            proxy.getHost(), proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80);
    HttpURLConnection connection =
        (HttpURLConnection)
            address
                .toURL()
                .openConnection(new Proxy(socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, server));
    if (proxy.getUserInfo() != null) {
      String[] login = proxy.getUserInfo().split(":", 2);
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(
                      login[0], (login.length > 1 ? login[1] : "").toCharArray())
                  : null;
            }
          });
    }
    return connection;
  }

  /** The message leaves the setting out, since it may hold a password. */
  private static URI parse(String setting) {
    try {
      return new URI(setting.contains("://") ? setting : "http://" + setting)
          .parseServerAuthority();
    } catch (URISyntaxException e) {
      throw new BadInputException("the proxy setting is not of the form http://HOST:PORT");
    }
  }

  private boolean isExempt(String host) {
    return Stream.of(get("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":\\d+$", ""))
        .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
  }

  private String get(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
