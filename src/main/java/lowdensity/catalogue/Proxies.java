package lowdensity.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Connects through the proxy that {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and
 * {@code no_proxy} name, in either case; or else as Java's own settings say.
 */
record Proxies(Map<String, String> environment) {
  /**
   * Opens a connection, lets {@code configure} set it up, and connects it.
   *
   * @throws BadInputException if the proxy setting cannot be honoured
   */
  HttpURLConnection connect(URI address, Consumer<HttpURLConnection> configure) throws IOException {
    String setting =
        Stream.of(address.getScheme() + "_proxy", "all_proxy")
            .map(this::get)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    URI proxy =
        setting.isEmpty() || new NoProxy(get("no_proxy")).covers(address.getHost())
            ? null
            : parse(setting);
    HttpURLConnection connection =
        (HttpURLConnection)
            (setting.isEmpty()
                ? address.toURL().openConnection()
                : address.toURL().openConnection(proxy == null ? Proxy.NO_PROXY : route(proxy)));
    configure.accept(connection);
    if (proxy == null || proxy.getRawUserInfo() == null) {
      connection.connect();
    } else if (isSocks(proxy)) {
      connectAsDefault(connection, login(proxy));
    } else {
      connection.setAuthenticator(login(proxy));
      connection.connect();
    }
    return connection;
  }

  /**
   * Java's SOCKS client asks only the default authenticator. It is put back before any request is
   * sent, so that no server's own challenge can reach it.
   */
  private static void connectAsDefault(HttpURLConnection connection, Authenticator login)
      throws IOException {
    Authenticator before = Authenticator.getDefault();
    Authenticator.setDefault(login);
    try {
      connection.connect();
    } finally {
      Authenticator.setDefault(before);
    }
  }

  private static Authenticator login(URI proxy) {
    String[] login = proxy.getRawUserInfo().replace("+", "%2B").split(":", 2);
    String user = URLDecoder.decode(login[0], UTF_8);
    String password = login.length > 1 ? URLDecoder.decode(login[1], UTF_8) : "";
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY || "SOCKS5".equals(getRequestingProtocol())
            ? new PasswordAuthentication(user, password.toCharArray())
            : null;
      }
    };
  }

  private static boolean isSocks(URI proxy) {
    return proxy.getScheme().matches("(?i)socks(4a?|5h?)?");
  }

  private static Proxy route(URI proxy) {
    if (isSocks(proxy)) {
      return new Proxy(Proxy.Type.SOCKS, server(proxy, 1080));
    } else if (proxy.getScheme().equalsIgnoreCase("http")) {
      return new Proxy(Proxy.Type.HTTP, server(proxy, 80));
    }
    // Java cannot speak TLS to a proxy, and would send the login in the clear.
    throw new BadInputException(
        "the proxy setting starts with "
            + proxy.getScheme()
            + "://, and only http:// and socks5:// proxies can be used; nothing was sent to it."
            + " Download the file with another program, and put it in the set's folder");
  }

  private static InetSocketAddress server(URI proxy, int usualPort) {
    return new InetSocketAddress(
        proxy.getHost(), proxy.getPort() >= 0 ? proxy.getPort() : usualPort);
  }

  /** The message leaves the setting out, since it may hold a password. */
  private static URI parse(String setting) {
    try {
      URI proxy =
          new URI(setting.contains("://") ? setting : "http://" + setting).parseServerAuthority();
      if (proxy.getScheme() != null && proxy.getHost() != null) {
        return proxy;
      }
      throw new URISyntaxException("", "no host");
    } catch (URISyntaxException e) {
      throw new BadInputException("the proxy setting is not of the form http://HOST:PORT");
    }
  }

  private String get(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
