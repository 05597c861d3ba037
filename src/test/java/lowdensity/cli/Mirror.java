package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A mirror on loopback of one host, which is loopback too, in case the mirror is not used. */
final class Mirror implements AutoCloseable {
  private static final String HOST = "127.0.0.1:1/";
  static final String ORIGIN = "https://" + HOST;

  private final HttpServer server;
  private final Map<String, HttpHandler> files = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  Mirror() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/files/" + HOST, this::answer);
    server.start();
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/files";
  }

  /** The path of each so far, and its range if it had one. */
  List<String> requests() {
    return requests;
  }

  void serve(String path, HttpHandler handler) {
    files.put(path, handler);
  }

  void serve(String path, String content) {
    serve(path, cutAfter(Integer.MAX_VALUE, content));
  }

  /** Honours a range, and drops the connection after so many bytes. */
  static HttpHandler cutAfter(int most, String content) {
    byte[] bytes = content.getBytes(UTF_8);
    return exchange -> {
      int from = range(exchange).map(r -> Integer.parseInt(r.replaceAll("\\D", ""))).orElse(0);
      if (from >= bytes.length) {
        exchange.sendResponseHeaders(416, -1);
        return;
      } else if (from > 0) {
        exchange
            .getResponseHeaders()
            .add("Content-Range", "bytes " + from + "-" + (bytes.length - 1) + "/" + bytes.length);
      }
      exchange.sendResponseHeaders(from > 0 ? 206 : 200, bytes.length - from);
      exchange.getResponseBody().write(bytes, from, Math.min(most, bytes.length - from));
      exchange.getResponseBody().flush();
    };
  }

  static HttpHandler status(int status) {
    return exchange -> exchange.sendResponseHeaders(status, -1);
  }

  static Optional<String> range(HttpExchange exchange) {
    return Optional.ofNullable(exchange.getRequestHeaders().getFirst("Range"));
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().replace("/files/" + HOST, "");
    requests.add(path + range(exchange).map(range -> " " + range).orElse(""));
    try (exchange) {
      files.getOrDefault(path, status(404)).handle(exchange);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
